import { useState, type ReactNode } from 'react';
import { useWrite } from '../data/use-write.ts';
import type { Ticket } from '../wording.ts';
import { MoveDialog } from './move-dialog.tsx';
import { isFinal, sendMove, type Chosen, type MakeMove } from './moves.tsx';

/** Makes a move. One that is final or needs a note asks first, so the caller renders `dialog`. */
export function useMoves(onMoved: (ticket: Ticket) => void): { make: MakeMove; dialog: ReactNode } {
  const [asking, setAsking] = useState<Chosen>();
  const { run } = useWrite((client, chosen: Chosen) => sendMove(client, chosen), onMoved);
  return {
    make: (ticket, move) => (move.needsNote || isFinal(move) ? setAsking : run)({ ticket, move }),
    dialog: asking && (
      <MoveDialog chosen={asking} onMoved={onMoved} onClose={() => setAsking(undefined)} />
    ),
  };
}
