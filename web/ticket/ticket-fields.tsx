import type { ReactNode } from 'react';
import { Field } from '../controls/form.tsx';
import { Options } from '../controls/options.tsx';
import { bind, type Draft } from '../data/use-draft.ts';
import { priorityLabels } from '../wording.ts';
import type { Typed } from './typed.ts';

interface Props extends Pick<Draft<Typed>, 'value' | 'change'> {
  textOnly?: boolean;
}

export function TicketFields({ textOnly, ...draft }: Props): ReactNode {
  return (
    <>
      <Field name="title" label="Title">
        {(control) => <input autoFocus {...control} {...bind(draft, 'title')} />}
      </Field>
      <Field name="description" label="Description">
        {(control) => <textarea {...control} {...bind(draft, 'description')} />}
      </Field>
      {!textOnly && (
        <div className="fields">
          <Field name="priority" label="Priority">
            {(control) => (
              <select {...control} {...bind(draft, 'priority')}>
                <Options labels={priorityLabels} />
              </select>
            )}
          </Field>
          <Field name="tags" label="Tags">
            {(control) => (
              <input placeholder="network, laptop" {...control} {...bind(draft, 'tags')} />
            )}
          </Field>
          <Field name="dueAt" label="Due">
            {(control) => <input type="datetime-local" {...control} {...bind(draft, 'dueAt')} />}
          </Field>
        </div>
      )}
    </>
  );
}
