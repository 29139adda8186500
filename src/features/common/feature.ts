import type { RouteDefinition } from '@solidjs/router';
import type { Component, ParentComponent } from 'solid-js';
import type { Icon } from '../../ui/types';

export const MENU_GROUPS = ['work', 'library', 'records', 'device'] as const;
export type MenuGroup = (typeof MENU_GROUPS)[number];

export interface MenuItem {
  href: string;
  label: () => string;
  icon: Icon;
  group: MenuGroup;
  /** Lower comes first within the group. */
  order: number;
  /** Also gets a place in a phone's tab bar. */
  primary?: boolean;
  visible?: () => boolean;
  /** Things that wait for the user there. Called once, inside the menu's reactive owner. */
  createCount?: () => () => number | undefined;
}

/** What a folder adds to the app. It loads at start, so screens belong behind `lazy`. */
export interface Feature {
  routes?: RouteDefinition[];
  menu?: MenuItem[];
  /** Shown above every screen; each renders nothing while it has nothing to say. */
  banners?: Component[];
  /** Started once, inside the router and the app's reactive owner. */
  services?: (() => void)[];
  headerItem?: Component;
  /** Cards on the settings screen. */
  settingsSections?: Component[];
  /** Wraps every screen and may show something else in its place. */
  gate?: ParentComponent;
}

export function defineFeature(feature: Feature): Feature {
  return feature;
}
