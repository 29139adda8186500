import type { Component } from 'solid-js';
import { ImportBanner, stayAwakeWhileImporting } from '../features/patterns/import/current-import';
import { UnsentReminder } from '../features/records/office/unsent-reminder';
import { startRetention } from '../features/records/retention';
import { startIdleLock } from '../features/settings/accounts/idle-lock';
import { followStorage } from '../features/settings/device-health/device-storage';
import { keepEngineWarm } from '../features/settings/device-health/engine-status';
import { takeNotes } from '../features/settings/device-health/take-notes';
import { announceReadiness, ReadinessBanner, UpdateBanner } from '../features/settings/install/notices';
import { CatchingUpBanner } from '../features/settings/models/re-embedding';
import { BackupReminder, DatabaseNotice, PackImportBanner } from '../features/sharing/banners';
import { ClosedOrderDialog, stopClosedOrders } from '../features/sharing/closed-order';
import { FolderNotice } from '../features/sharing/folder/notices';
import { keepFolderUp } from '../features/sharing/folder/rounds';
import { askForLastingStorage, keepUp, watchHeldEdition } from '../features/sharing/services';
import { keepReady } from '../offline/readiness';

/** Shown above every screen. Each renders nothing while it has nothing to say. */
export const BANNERS: Component[] = [
  ImportBanner,
  UnsentReminder,
  ReadinessBanner,
  UpdateBanner,
  CatchingUpBanner,
  DatabaseNotice,
  PackImportBanner,
  FolderNotice,
  BackupReminder,
  ClosedOrderDialog,
];

/** Call once, inside the router and the app's reactive owner. */
export function startServices(): void {
  stayAwakeWhileImporting();
  startRetention();
  startIdleLock();
  keepEngineWarm();
  followStorage();
  takeNotes();
  keepReady();
  announceReadiness();
  keepUp();
  watchHeldEdition();
  keepFolderUp();
  stopClosedOrders();
  askForLastingStorage();
}
