import {
  createContext,
  use,
  useEffect,
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { Issue } from '../../src/client/index.ts';
import { fieldErrors } from '../../src/client/react.ts';
import { IssueCards } from '../issues/issue-card.tsx';

const Errors = createContext<(name: string) => string[]>(() => []);

interface FormProps {
  /** The request's fields that have a `Field` here. Other issues are shown above the buttons. */
  names: readonly string[];
  issues: Issue[];
  onSubmit: () => void;
  onEscape?: () => void;
  buttons: ReactNode;
  children: ReactNode;
}

/** It checks nothing itself: the service names every fault at once. */
export function Form(props: FormProps): ReactNode {
  const { names, issues, onSubmit, onEscape, buttons, children } = props;
  const form = useRef<HTMLFormElement>(null);
  const { fields, rest } = fieldErrors(issues, names);
  const attempt = issues[0]?.correlationId;
  useEffect(
    () => form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus(),
    [attempt],
  );

  // For each field, the attempt after which it was last changed. That attempt's errors are old.
  const [changedAfter, setChangedAfter] = useState<Partial<Record<string, string>>>({});
  const errorsOf = (name: string): string[] =>
    changedAfter[name] === attempt ? [] : (fields[name] ?? []);
  // Beside field errors, the error itself says only that there are some.
  const hasFieldErrors = issues.some(({ kind }) => kind === 'field');
  const others = rest.filter(({ kind }) => kind !== 'error' || !hasFieldErrors);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return; // These keys then belong to the input method.
    if (event.key === 'Escape') onEscape?.();
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      form.current?.requestSubmit();
    }
  }

  return (
    <form
      ref={form}
      className="stack"
      onKeyDown={onKeyDown}
      onChange={({ target }) =>
        setChangedAfter({ ...changedAfter, [target.getAttribute('name') ?? '']: attempt })
      }
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <Errors value={errorsOf}>{children}</Errors>
      <IssueCards issues={others} />
      <div className="row">{buttons}</div>
    </form>
  );
}

interface FieldProps {
  name: string;
  label: string;
  children: (control: {
    id: string;
    name: string;
    dir: 'auto';
    autoComplete: 'off';
    'aria-invalid': boolean;
    'aria-describedby': string;
  }) => ReactNode;
}

export function Field({ name, label, children }: FieldProps): ReactNode {
  const id = useId();
  const errors = use(Errors)(name);
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({
        id,
        name,
        dir: 'auto',
        autoComplete: 'off',
        'aria-invalid': errors.length > 0,
        'aria-describedby': `${id}-errors`,
      })}
      <p id={`${id}-errors`} className="field-error">
        {[...new Set(errors)].join(' ')}
      </p>
    </div>
  );
}
