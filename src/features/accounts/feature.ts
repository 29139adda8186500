import Users from 'lucide-solid/icons/users';
import { lazy } from 'solid-js';
import { defineFeature } from '../common/feature';
import { AccountChip } from './account-chip';
import { Gate } from './gate';
import { startIdleLock } from './idle-lock';
import { text } from './messages';
import { mayAdminister } from './session';

export default defineFeature({
  routes: [
    { path: '/login', component: lazy(() => import('./login-page')) },
    { path: '/admin/accounts', component: lazy(() => import('./accounts-page')) },
  ],
  menu: [
    {
      href: '/admin/accounts',
      label: () => text().accounts,
      icon: Users,
      group: 'device',
      order: 15,
      visible: mayAdminister,
    },
  ],
  gate: Gate,
  headerItem: AccountChip,
  services: [startIdleLock],
});
