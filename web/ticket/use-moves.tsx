import { useState, type ReactNode } from 'react';
import { useWrite } from '../data/use-write.ts';
import type { Ticket } from '../wording.ts';
import { MoveDialog } from './move-dialog.tsx';
import { isFinal, sendMove, type Chosen, type MakeMove } from './moves.tsx';
import { useUnsent } from './unsent.ts';

/**
 * Makes a move. One that is final, needs a note or would leave a reply unsent asks first, so the
 * caller renders `dialog`.
 */
export function useMoves(onMoved: (ticket: Ticket) => void): { make: MakeMove; dialog: ReactNode } {
  const [asking, setAsking] = useState<Chosen>();
  const { run } = useWrite((client, chosen: Chosen) => sendMove(client, chosen), onMoved);
  const unsentOn = useUnsent();
  return {
    make(ticket, move) {
      const { hasText, hasFiles } = unsentOn(ticket.id);
      // Whoever starts work goes on writing.
      const leavesUnsent = (hasText || hasFiles) && move.name !== 'start';
      (move.needsNote || isFinal(move) || leavesUnsent ? setAsking : run)({ ticket, move });
    },
    dialog: asking && (
      <MoveDialog chosen={asking} onMoved={onMoved} onClose={() => setAsking(undefined)} />
    ),
  };
}
