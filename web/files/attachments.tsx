import type { ReactNode } from 'react';
import type { Schemas } from '../../src/client/index.ts';
import { Latest } from '../controls/latest.tsx';
import { useAttachments } from '../data/queries.ts';
import { Loaded } from '../issues/loaded.tsx';
import { formatTime } from '../time.ts';
import { formatSize } from './size.ts';
import { useDownload } from './use-download.ts';

function Row({ id, attachment }: { id: string; attachment: Schemas['Attachment'] }): ReactNode {
  const { name, size, uploader, createdAt } = attachment;
  const download = useDownload((client, timeoutMs) =>
    client.getAttachment({ params: { id, attachmentId: attachment.id }, timeoutMs }),
  );
  return (
    <li>
      <button className="link" dir="auto" {...download}>
        {name}
      </button>
      <p className="quiet small">
        {formatSize(size)} · <bdi>{uploader.name}</bdi>
      </p>
      <p className="quiet small">{formatTime(createdAt)}</p>
    </li>
  );
}

export function Attachments({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useAttachments(id)}>
      {(all) =>
        all.length > 0 && (
          <section className="panel stack" aria-label="Files">
            <h2>Files</h2>
            <Latest items={all} noun="files">
              {(shown) => (
                <ul className="files">
                  {shown.map((attachment) => (
                    <Row key={attachment.id} id={id} attachment={attachment} />
                  ))}
                </ul>
              )}
            </Latest>
          </section>
        )
      }
    </Loaded>
  );
}
