import { useEffect, useEffectEvent, useState } from 'react';

/** Takes files that are dropped or pasted anywhere on the page. True while some are held over it. */
export function useDroppedFiles(onFiles: (files: FileList) => void): boolean {
  const [isOver, setOver] = useState(false);
  const take = useEffectEvent((event: Event, data: DataTransfer | null) => {
    if (!data?.files.length) return;
    event.preventDefault();
    onFiles(data.files);
  });

  useEffect(() => {
    const listening = new AbortController();
    const on = <Type extends keyof WindowEventMap>(
      type: Type,
      listener: (event: WindowEventMap[Type]) => void,
    ): void => addEventListener(type, listener, { signal: listening.signal });

    on('dragover', (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(true);
    });
    on('dragleave', ({ relatedTarget }) => relatedTarget ?? setOver(false));
    on('drop', (event) => {
      setOver(false);
      take(event, event.dataTransfer);
    });
    on('paste', (event) => {
      // Word and Excel add a picture of the text that was copied. The text is what was meant.
      const types = event.clipboardData?.types ?? [];
      if (!types.includes('text/html') || !types.includes('text/plain'))
        take(event, event.clipboardData);
    });
    return () => listening.abort();
  }, []);

  return isOver;
}
