import { Navigate, type RouteDefinition } from '@solidjs/router';
import { lazy, Suspense, type Component } from 'solid-js';
import { Loading } from '../ui/progress';
import { NotFoundPage } from './problem-pages';

const SCREENS: Record<string, () => Promise<{ default: Component }>> = {
  '/match': () => import('../features/scan/handheld/scan-page'),
  '/match/check': () => import('../features/scan/order/check-page'),
  '/match/station': () => import('../features/scan/station/station-page'),
  '/match/batch': () => import('../features/scan/batch/batch-page'),
  '/match/shared': () => import('../features/scan/batch/shared-page'),
  '/report/:scanId': () => import('../features/printing/report-page'),
  '/catalogue': () => import('../features/patterns/patterns-page'),
  '/catalogue/:id': () => import('../features/patterns/detail/pattern-page'),
  '/admin/patterns': () => import('../features/patterns/patterns-page'),
  '/admin/patterns/:id': () => import('../features/patterns/detail/pattern-page'),
  '/admin/import': () => import('../features/patterns/import/import-page'),
  '/admin/sheets': () => import('../features/patterns/sheets/sheet-page'),
  '/admin/library-health': () => import('../features/patterns/checkup/checkup-page'),
  '/admin': () => import('../features/records/dashboard-page'),
  '/admin/logs': () => import('../features/records/log-page'),
  '/admin/feedback': () => import('../features/records/corrections/queue-page'),
  '/admin/packs': () => import('../features/sharing/packs-page'),
  '/send': () => import('../features/sharing/send-page'),
  '/more': () => import('../features/settings/overview-page'),
  '/admin/settings': () => import('../features/settings/matching/matching-page'),
  '/admin/accounts': () => import('../features/settings/accounts/accounts-page'),
  '/admin/names': () => import('../features/people/people-page'),
  '/admin/models': () => import('../features/settings/models/models-page'),
  '/login': () => import('../features/settings/accounts/login-page'),
  '/health': () => import('../features/settings/device-health/health-page'),
  '/install': () => import('../features/settings/install/install-page'),
};

const REDIRECTS = { '/': '/match', '/match/live': '/match', '/admin/accuracy': '/admin/library-health' };

// If the old screen changes while the router waits for a new one's code, Solid loses the new one.
// With a boundary of its own, a screen is never waited for.
function withOwnSuspense(Screen: Component): Component {
  return () => (
    <Suspense fallback={<Loading />}>
      <Screen />
    </Suspense>
  );
}

export const ROUTES: RouteDefinition[] = [
  ...Object.entries(SCREENS).map(([path, load]) => ({ path, component: withOwnSuspense(lazy(load)) })),
  ...Object.entries(REDIRECTS).map(([path, href]) => ({ path, component: () => <Navigate href={href} /> })),
  { path: '*', component: NotFoundPage },
];
