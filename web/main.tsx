import { lazy, StrictMode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { DemoSession } from './session/demo-session.tsx';
import { root, settings } from './settings.ts';
import './styles/base.css';
import './styles/layout.css';
import './styles/issues.css';
import './styles/tickets.css';

const OidcSession = lazy(() => import('./session/oidc-session.tsx'));

createRoot(root).render(
  <StrictMode>
    <Suspense>{settings.oidc ? <OidcSession /> : <DemoSession />}</Suspense>
  </StrictMode>,
);
