import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { Notices } from './admin/notices.tsx';
import { Roster } from './admin/roster.tsx';
import { Board } from './board/board.tsx';
import { useCaller, useRoles } from './data/queries.ts';
import { Watch } from './data/watch.tsx';
import { Banners } from './issues/banners.tsx';
import { Toasts } from './issues/toasts.tsx';
import { List } from './list/list.tsx';
import { linkToScreen } from './search/filter.ts';
import { baseUrl, settings } from './settings.ts';
import { NewTicket } from './ticket/new-ticket.tsx';
import { TicketPage } from './ticket/ticket-page.tsx';

const views = [
  { name: 'board', label: 'Board', View: Board },
  { name: 'list', label: 'List', View: List },
  { name: 'roster', label: 'Roster', View: Roster, forAdmins: true },
  { name: 'notices', label: 'Notices', View: Notices, forAdmins: true },
];

/** What every screen has around it, and which screen the URL asks for. */
export function Frame({ account, signIn }: { account: ReactNode; signIn?: () => void }): ReactNode {
  const [search] = useSearchParams();
  const caller = useCaller();
  const { isAdmin } = useRoles();
  const offered = views.filter(({ forAdmins }) => isAdmin || !forAdmins);
  const ticket = search.get('ticket')?.toLowerCase();
  const asked = ticket ?? search.get('view') ?? 'board';
  const View =
    asked === 'new' ? NewTicket : (offered.find(({ name }) => name === asked)?.View ?? Board);

  return (
    <Watch ticket={ticket}>
      <header className="top">
        <strong className="brand">{settings.title} desk</strong>
        <nav aria-label="Screens">
          {offered.map(({ name, label }) => (
            <Link
              key={name}
              href={linkToScreen(name, asked, search)}
              aria-current={name === asked && 'page'}
            >
              {label}
            </Link>
          ))}
          <a href={`${baseUrl}/docs`}>API</a>
        </nav>
        <Link href="?view=new" className="button primary">
          New ticket
        </Link>
        <div className="row account">{account}</div>
      </header>
      <main className="stack">
        <Banners signIn={signIn} />
        {caller.isLoading && (
          <p role="status" className="quiet">
            Loading…
          </p>
        )}
        {caller.data && (ticket ? <TicketPage key={ticket} id={ticket} /> : <View />)}
      </main>
      <Toasts screen={asked} />
    </Watch>
  );
}
