import Target from 'lucide-solid/icons/target';
import { lazy } from 'solid-js';
import { mayAdminister } from '../accounts/session';
import { defineFeature } from '../common/feature';
import { text } from './messages';

export default defineFeature({
  routes: [{ path: '/admin/accuracy', component: lazy(() => import('./accuracy-page')) }],
  menu: [
    {
      href: '/admin/accuracy',
      label: () => text().title,
      icon: Target,
      group: 'library',
      order: 40,
      visible: mayAdminister,
    },
  ],
});
