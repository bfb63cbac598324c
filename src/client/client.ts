import { ResultAsync } from 'neverthrow';
import { operations } from './generated/operations.ts';
import { createReporter, type Handlers } from './report.ts';
import { send, type Connection } from './send.ts';
import type {
  AnyAnswer,
  AnyInput,
  Input,
  Operation,
  OperationId,
  Problem,
  Success,
} from './types.ts';

export type ClientOptions = Connection & Handlers;

/** A method for each operation id. None of them throws or rejects. */
export type Client = {
  [Id in OperationId]: (
    ...input: object extends Input<Id> ? [input?: Input<Id>] : [input: Input<Id>]
  ) => ResultAsync<Success<Id>, Problem<Id>>;
};

export function createClient(options: ClientOptions): Client {
  const report = createReporter(options);

  async function call(operation: Operation, input: AnyInput): Promise<AnyAnswer> {
    const answer = await send(options, operation, input);
    report(operation, answer, input.quiet);
    return answer;
  }

  const methods = Object.entries<Operation>(operations).map(([id, operation]) => [
    id,
    (input: AnyInput = {}) => new ResultAsync(call(operation, input)),
  ]);
  // The table and the types come from one document, which is what makes this cast true.
  return Object.fromEntries(methods) as Client;
}
