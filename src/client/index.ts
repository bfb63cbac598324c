export { createClient, type Client, type ClientOptions } from './client.ts';
export { fieldErrors } from './field-errors.ts';
export { issuesOf, type Issue } from './issues.ts';
export { pages } from './pages.ts';
export type {
  Answer,
  AnyAnswer,
  AnyCall,
  Data,
  Input,
  OperationId,
  Problem,
  Schemas,
  Success,
  Warning,
} from './types.ts';
