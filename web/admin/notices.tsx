import type { ReactNode } from 'react';
import type { Schemas } from '../../src/client/index.ts';
import { Field, Form } from '../controls/form.tsx';
import { Heading } from '../controls/heading.tsx';
import { Options } from '../controls/options.tsx';
import { Prose } from '../controls/prose.tsx';
import { useNotices } from '../data/queries.ts';
import { bind, useDraft } from '../data/use-draft.ts';
import { useWrite } from '../data/use-write.ts';
import { Loaded } from '../issues/loaded.tsx';
import { formatTime, fromLocalInput } from '../time.ts';

type Notice = Schemas['Notice'];

const kindLabels: Record<Notice['kind'], string> = {
  maintenance: 'Maintenance',
  retirement: 'Retirement',
};
const blank = { kind: 'maintenance', detail: '', startsAt: '', endsAt: '' };

const toBody = (
  { kind, detail, startsAt, endsAt }: typeof blank,
  now: string,
): Schemas['NewNotice'] => ({
  kind: kind as Notice['kind'],
  detail,
  startsAt: fromLocalInput(startsAt) || now,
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
        <Prose>{detail}</Prose>
        <p className="quiet small">
          From {formatTime(startsAt)} {endsAt && `until ${formatTime(endsAt)}`}
        </p>
      </div>
      <button onClick={() => confirm('Withdraw this notice?') && run()}>Withdraw</button>
    </li>
  );
}

function NoticeForm(): ReactNode {
  const draft = useDraft('notice', blank);
  const { run, issues } = useWrite((client) =>
    draft.send((idempotencyKey, firstSentAt) =>
      client.postNotice({ body: toBody(draft.value, firstSentAt), idempotencyKey, quiet: true }),
    ),
  );
  return (
    <Form
      names={Object.keys(blank)}
      issues={issues}
      onSubmit={run}
      buttons={<button className="primary">Announce</button>}
    >
      <h2>Tell every caller</h2>
      <Field name="detail" label="Message">
        {(control) => <textarea {...control} {...bind(draft, 'detail')} />}
      </Field>
      <div className="fields">
        <Field name="kind" label="Kind">
          {(control) => (
            <select {...control} {...bind(draft, 'kind')}>
              <Options labels={kindLabels} />
            </select>
          )}
        </Field>
        <Field name="startsAt" label="Starts (now if empty)">
          {(control) => <input type="datetime-local" {...control} {...bind(draft, 'startsAt')} />}
        </Field>
        <Field name="endsAt" label="Ends (optional)">
          {(control) => <input type="datetime-local" {...control} {...bind(draft, 'endsAt')} />}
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
