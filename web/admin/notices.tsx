import { useState, type ReactNode } from 'react';
import type { Schemas } from '../../src/client/index.ts';
import { Field, Form } from '../controls/form.tsx';
import { Heading } from '../controls/heading.tsx';
import { Options } from '../controls/options.tsx';
import { useNotices } from '../data/queries.ts';
import { useWrite } from '../data/use-write.ts';
import { Loaded } from '../issues/loaded.tsx';
import { formatTime, fromLocalInput } from '../time.ts';

type Notice = Schemas['Notice'];

const kindLabels: Record<Notice['kind'], string> = {
  maintenance: 'Maintenance',
  retirement: 'Retirement',
};
const blank = { kind: 'maintenance', detail: '', startsAt: '', endsAt: '' };

const toBody = ({ kind, detail, startsAt, endsAt }: typeof blank): Schemas['NewNotice'] => ({
  kind: kind as Notice['kind'],
  detail,
  startsAt: fromLocalInput(startsAt) || new Date().toISOString(),
  endsAt: fromLocalInput(endsAt) || null,
});

function NoticeRow({ id, kind, detail, startsAt, endsAt, active }: Notice): ReactNode {
  const { run } = useWrite((client) => client.removeNotice({ params: { id } }));
  return (
    <li className="row spread">
      <div>
        <p>
          <strong>{kindLabels[kind]}</strong> {active && <span className="badge high">Now</span>}
        </p>
        <p className="text">{detail}</p>
        <p className="quiet small">
          From {formatTime(startsAt)} {endsAt && `until ${formatTime(endsAt)}`}
        </p>
      </div>
      <button onClick={() => run()}>Withdraw</button>
    </li>
  );
}

function NoticeForm(): ReactNode {
  const [draft, setDraft] = useState(blank);
  const { run, issues } = useWrite(
    (client) => client.postNotice({ body: toBody(draft), quiet: true }),
    () => setDraft(blank),
  );
  const bound = (name: keyof typeof blank) => ({
    value: draft[name],
    onChange: ({ target }: { target: { value: string } }) =>
      setDraft({ ...draft, [name]: target.value }),
  });
  return (
    <Form
      names={Object.keys(blank)}
      issues={issues}
      onSubmit={run}
      buttons={<button className="primary">Announce</button>}
    >
      <h2>Tell every caller</h2>
      <Field name="detail" label="Message">
        {(control) => <textarea {...control} {...bound('detail')} />}
      </Field>
      <div className="fields">
        <Field name="kind" label="Kind">
          {(control) => (
            <select {...control} {...bound('kind')}>
              <Options labels={kindLabels} />
            </select>
          )}
        </Field>
        <Field name="startsAt" label="Starts (now if empty)">
          {(control) => <input type="datetime-local" {...control} {...bound('startsAt')} />}
        </Field>
        <Field name="endsAt" label="Ends (optional)">
          {(control) => <input type="datetime-local" {...control} {...bound('endsAt')} />}
        </Field>
      </div>
    </Form>
  );
}

export function Notices(): ReactNode {
  return (
    <div className="narrow stack">
      <Heading>Notices</Heading>
      <Loaded query={useNotices()}>
        {(notices) =>
          notices.length === 0 ? (
            <p className="empty">Nothing is announced.</p>
          ) : (
            <ul className="panel rows">
              {notices.map((notice) => (
                <NoticeRow key={notice.id} {...notice} />
              ))}
            </ul>
          )
        }
      </Loaded>
      <div className="panel">
        <NoticeForm />
      </div>
    </div>
  );
}
