import type { ReactNode } from 'react';
import { Field } from '../controls/form.tsx';
import { Options } from '../controls/options.tsx';
import { priorityLabels } from '../wording.ts';
import type { Draft } from './draft.ts';

interface Props {
  draft: Draft;
  onChange: (change: Partial<Draft>) => void;
  textOnly?: boolean;
}

export function DraftFields({ draft, onChange, textOnly }: Props): ReactNode {
  const bound = (name: keyof Draft) => ({
    value: draft[name],
    onChange: ({ target }: { target: { value: string } }) => onChange({ [name]: target.value }),
  });
  return (
    <>
      <Field name="title" label="Title">
        {(control) => <input {...control} {...bound('title')} />}
      </Field>
      <Field name="description" label="Description">
        {(control) => <textarea {...control} {...bound('description')} />}
      </Field>
      {!textOnly && (
        <div className="fields">
          <Field name="priority" label="Priority">
            {(control) => (
              <select {...control} {...bound('priority')}>
                <Options labels={priorityLabels} />
              </select>
            )}
          </Field>
          <Field name="tags" label="Tags">
            {(control) => <input placeholder="network, laptop" {...control} {...bound('tags')} />}
          </Field>
          <Field name="dueAt" label="Due">
            {(control) => <input type="datetime-local" {...control} {...bound('dueAt')} />}
          </Field>
        </div>
      )}
    </>
  );
}
