import FolderInput from 'lucide-solid/icons/folder-input';
import { lazy } from 'solid-js';
import { mayAdminister } from '../accounts/session';
import { defineFeature } from '../common/feature';
import { ImportBanner } from './import-banner';
import { text } from './messages';

export default defineFeature({
  routes: [{ path: '/admin/import', component: lazy(() => import('./import-page')) }],
  menu: [
    {
      href: '/admin/import',
      label: () => text().title,
      icon: FolderInput,
      group: 'library',
      order: 20,
      visible: mayAdminister,
    },
  ],
  banners: [ImportBanner],
});
