import LayoutGrid from 'lucide-solid/icons/layout-grid';
import { lazy } from 'solid-js';
import { hasAdmin, mayAdminister } from '../accounts/session';
import { defineFeature } from '../common/feature';
import { text } from './messages';

const item = {
  label: () => text().patterns,
  icon: LayoutGrid,
  group: 'library',
  order: 10,
  primary: true,
} as const;

export default defineFeature({
  routes: [
    { path: '/catalogue', component: lazy(() => import('./catalogue-page')) },
    { path: '/catalogue/:id', component: lazy(() => import('./detail/catalogue-entry-page')) },
    { path: '/admin/patterns', component: lazy(() => import('./patterns-page')) },
    { path: '/admin/patterns/:id', component: lazy(() => import('./detail/pattern-page')) },
  ],
  menu: [
    { ...item, href: '/admin/patterns', visible: mayAdminister },
    { ...item, href: '/catalogue', visible: () => hasAdmin() && !mayAdminister() },
  ],
});
