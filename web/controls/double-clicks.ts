const DOUBLE_CLICK_MS = 500;
const SLIP_PX = 4;

/**
 * Makes a double click on a button one click. The first half often changes the screen, and the
 * second would land on whatever has come under the pointer. A phone does not count its taps in
 * `detail`, so this goes by time and place.
 */
export function ignoreDoubleClicks(): void {
  let first: MouseEvent | undefined;

  const repeats = ({ timeStamp, clientX, clientY }: MouseEvent): boolean =>
    first !== undefined &&
    timeStamp - first.timeStamp < DOUBLE_CLICK_MS &&
    Math.hypot(clientX - first.clientX, clientY - first.clientY) <= SLIP_PX;

  function onClick(click: MouseEvent): void {
    if (click.detail === 0) return; // From the keyboard, or from a script.
    if (repeats(click)) {
      click.preventDefault();
      click.stopPropagation();
    } else {
      first = (click.target as Element).closest('button') ? click : undefined;
    }
  }

  addEventListener('click', onClick, { capture: true });
  // The second press would also take the focus from a dialog or a field that has just got it.
  addEventListener('mousedown', (press) => repeats(press) && press.preventDefault());
  addEventListener('input', () => (first = undefined));
}
