import { lazy, StrictMode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { ignoreDoubleClicks } from './controls/double-clicks.ts';
import { keepPlaces } from './controls/places.ts';
import { DemoSession } from './session/demo-session.tsx';
import { root, settings } from './settings.ts';
import './styles/base.css';
import './styles/layout.css';
import './styles/issues.css';
import './styles/badges.css';
import './styles/search.css';
import './styles/board.css';
import './styles/list.css';
import './styles/ticket.css';

const OidcSession = lazy(() => import('./session/oidc-session.tsx'));

ignoreDoubleClicks();
keepPlaces();

createRoot(root).render(
  <StrictMode>
    <Suspense>{settings.oidc ? <OidcSession /> : <DemoSession />}</Suspense>
  </StrictMode>,
);
