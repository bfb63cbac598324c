import { useState, type ReactNode } from 'react';
import { App } from '../app.tsx';
import { demoToken, demoUsers } from './demo-tokens.ts';

const KEY = 'demo-user';

/** Signed in from the start. Each tab keeps its own choice, so two can play two people. */
export function DemoSession(): ReactNode {
  const [chosen, setChosen] = useState(sessionStorage.getItem(KEY));
  const user = demoUsers.find(({ sub }) => sub === chosen) ?? demoUsers[0];

  function choose(sub: string): void {
    sessionStorage.setItem(KEY, sub);
    setChosen(sub);
  }

  return (
    <App key={user.sub} token={(refused) => demoToken(user, refused)}>
      <select
        aria-label="Signed in as"
        value={user.sub}
        onChange={({ target }) => choose(target.value)}
      >
        {demoUsers.map(({ sub, name }) => (
          <option key={sub} value={sub}>
            {name}
          </option>
        ))}
      </select>
    </App>
  );
}
