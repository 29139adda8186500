import FolderInput from 'lucide-solid/icons/folder-input';
import { createEffect, createMemo, lazy } from 'solid-js';
import { mayAdminister } from '../accounts/session';
import { defineFeature } from '../common/feature';
import { stayAwake } from '../scan/stay-awake';
import { currentImport } from './current-import';
import { ImportBanner } from './import-banner';
import { text } from './messages';

/** A tablet that falls asleep halts the import. */
function stayAwakeWhileImporting(): void {
  const importing = createMemo(() => currentImport()?.state().stage === 'running');
  createEffect(() => importing() && stayAwake());
}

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
  services: [stayAwakeWhileImporting],
});
