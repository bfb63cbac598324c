import { useEffect } from 'react';

/** Where the person was when they followed a link. It is kept in that entry of the history. */
interface Place {
  link?: string | null;
  /** By the `data-scrolls` of each element. */
  offsets?: Partial<Record<string, { left: number; top: number }>>;
}

const PAGE = 'page';

const scrollers = (): [name: string, element: Element][] => [
  [PAGE, document.documentElement],
  ...[...document.querySelectorAll<HTMLElement>('[data-scrolls]')].map(
    (element): [string, Element] => [element.dataset.scrolls ?? '', element],
  ),
];

/** The browser keeps only the page's own offset, and applies it before the data is there. */
export function keepPlaces(): void {
  function keep({ target }: MouseEvent): void {
    const link = target instanceof Element ? target.closest('main a') : null;
    if (!link) return;
    const offsets = Object.fromEntries(
      scrollers().map(([name, { scrollLeft: left, scrollTop: top }]) => [name, { left, top }]),
    );
    history.replaceState({ link: link.getAttribute('href'), offsets } satisfies Place, '');
  }
  addEventListener('click', keep, { capture: true });
}

/** After Back, puts the scroll and the focus where they were, once there is something to scroll. */
export function useKeptPlace(isReady: boolean, name = PAGE): void {
  useEffect(() => {
    const { link, offsets } = (history.state ?? {}) as Place;
    const element = new Map(scrollers()).get(name);
    if (!isReady || !link || !element) return;
    element.scrollTo(offsets?.[name]);
    element
      .querySelector<HTMLElement>(`main a[href="${CSS.escape(link)}"]`)
      ?.focus({ preventScroll: true });
  }, [isReady, name]);
}
