import { useRef, type ReactNode } from 'react';
import { formatSize } from './size.ts';
import { useDroppedFiles } from './use-dropped-files.ts';
import { MAX_BYTES, type Chosen, type Tray } from './use-tray.ts';

function Row({ chosen, onRemove }: { chosen: Chosen; onRemove: () => void }): ReactNode {
  const { file, isSending, refusal } = chosen;
  return (
    <li>
      <p className="row">
        <bdi>{file.name}</bdi>
        <span className="quiet small">{isSending ? 'Sending…' : formatSize(file.size)}</span>
        {!isSending && (
          <button
            type="button"
            className="link small"
            aria-label={`Remove ${file.name}`}
            onClick={onRemove}
          >
            Remove
          </button>
        )}
      </p>
      {refusal && (
        <p className="field-error" role="alert">
          <bdi>{file.name}</bdi> is not attached. {refusal}
        </p>
      )}
    </li>
  );
}

export function FilePicker({ tray }: { tray: Tray }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const isOver = useDroppedFiles((files) => {
    tray.add(files);
    button.current?.scrollIntoView({ block: 'center' });
  });

  return (
    <div className={isOver ? 'picker accepts' : 'picker'}>
      <p className="row small">
        <button ref={button} type="button" className="link" onClick={() => input.current?.click()}>
          Attach files
        </button>
        <span className="quiet">or drop or paste them, up to {formatSize(MAX_BYTES)} each</span>
      </p>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          tray.add(target.files ?? []);
          target.value = ''; // Or the same file could not be chosen again.
        }}
      />
      <ul aria-label="Files to send" aria-live="polite">
        {tray.files.map((chosen) => (
          <Row key={chosen.key} chosen={chosen} onRemove={() => tray.remove(chosen.key)} />
        ))}
      </ul>
    </div>
  );
}
