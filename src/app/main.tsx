import '../ui/base.css';
import { Navigate, Router, type RouteDefinition } from '@solidjs/router';
import { render } from 'solid-js/web';
import type { Feature } from '../features/common/feature';
import { FeaturesContext } from '../features/common/features-context';
import { MorePage } from './more-page';
import { NotFoundPage } from './problem-pages';
import { Shell } from './shell';

const features = Object.values(
  import.meta.glob<Feature>(['../features/*/feature.{ts,tsx}', '!**/common/*'], {
    eager: true,
    import: 'default',
  }),
);

const routes: RouteDefinition[] = [
  { path: '/', component: () => <Navigate href="/match" /> },
  { path: '/more', component: MorePage },
  ...features.flatMap((feature) => feature.routes ?? []),
  { path: '*', component: NotFoundPage },
];

const root = document.getElementById('root')!;
root.replaceChildren();
render(
  () => (
    <FeaturesContext.Provider value={features}>
      <Router base={new URL('.', document.baseURI).pathname.replace(/\/$/, '')} root={Shell}>
        {routes}
      </Router>
    </FeaturesContext.Provider>
  ),
  root,
);
