import { createContext, use, useEffect, useId, useRef, type ReactNode } from 'react';
import type { Issue } from '../../src/client/index.ts';
import { fieldErrors } from '../../src/client/react.ts';
import { IssueCards } from '../issues/issue-card.tsx';

const Errors = createContext<Partial<Record<string, string[]>>>({});

interface FormProps {
  /** The request members that have a `Field` here. Other issues are shown above the buttons. */
  names: readonly string[];
  issues: Issue[];
  onSubmit: () => void;
  buttons: ReactNode;
  children: ReactNode;
}

/** It checks nothing itself: the service names every fault at once. */
export function Form({ names, issues, onSubmit, buttons, children }: FormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const { fields, rest } = fieldErrors(issues, names);
  const attempt = issues[0]?.correlationId;
  useEffect(
    () => form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus(),
    [attempt],
  );

  return (
    <form
      ref={form}
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <Errors value={fields}>{children}</Errors>
      <IssueCards issues={rest} />
      <div className="row">{buttons}</div>
    </form>
  );
}

interface FieldProps {
  name: string;
  label: string;
  children: (control: {
    id: string;
    'aria-invalid': boolean;
    'aria-describedby': string;
  }) => ReactNode;
}

export function Field({ name, label, children }: FieldProps): ReactNode {
  const id = useId();
  const errors = use(Errors)[name] ?? [];
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-invalid': errors.length > 0, 'aria-describedby': `${id}-errors` })}
      <p id={`${id}-errors`} className="field-error">
        {[...new Set(errors)].join(' ')}
      </p>
    </div>
  );
}
