import ChartColumn from 'lucide-solid/icons/chart-column';
import LayoutGrid from 'lucide-solid/icons/layout-grid';
import ScanLine from 'lucide-solid/icons/scan-line';
import Settings from 'lucide-solid/icons/settings';
import Share from 'lucide-solid/icons/share-2';
import { hasAdmin, mayAdminister, mayScan } from '../features/common/session';
import { countCorrections, unsentCorrections } from '../store/records/corrections';
import type { Icon } from '../ui/types';
import type { text } from './messages';

type Words = ReturnType<typeof text>;

export interface Screen {
  href: string;
  name: keyof Words['screens'];
  visible?: () => boolean;
  /** A store query for the things that wait for the user there. */
  countWaiting?: () => Promise<number>;
}

/** An entry of the menu. It opens the first of its screens that the user may see; the others are tabs. */
export interface Section {
  name: keyof Words['sections'];
  icon: Icon;
  screens: Screen[];
  /** Routes that are reached from inside its screens. */
  within?: string[];
}

export const SECTIONS: Section[] = [
  { name: 'scan', icon: ScanLine, screens: [{ href: '/match', name: 'scan' }] },
  {
    name: 'patterns',
    icon: LayoutGrid,
    screens: [
      { href: '/admin/patterns', name: 'patterns', visible: mayAdminister },
      { href: '/admin/library-health', name: 'checkup', visible: mayAdminister },
      { href: '/catalogue', name: 'patterns', visible: () => hasAdmin() && !mayAdminister() },
    ],
    within: ['/admin/import', '/admin/sheets'],
  },
  {
    name: 'records',
    icon: ChartColumn,
    screens: [
      { href: '/admin', name: 'dashboard', visible: mayAdminister },
      {
        href: '/admin/feedback',
        name: 'corrections',
        visible: mayAdminister,
        countWaiting: () => countCorrections('pending'),
      },
      { href: '/admin/logs', name: 'log', visible: mayAdminister },
    ],
    within: ['/report'],
  },
  {
    name: 'share',
    icon: Share,
    screens: [
      { href: '/admin/packs', name: 'packs', visible: mayAdminister },
      {
        href: '/send',
        name: 'send',
        visible: mayScan,
        countWaiting: async () => (await unsentCorrections()).length,
      },
    ],
    within: ['/admin/models'],
  },
  {
    name: 'settings',
    icon: Settings,
    screens: [{ href: '/more', name: 'settings' }],
    within: ['/admin/settings', '/admin/accounts', '/admin/names', '/health', '/install'],
  },
];

export function visibleScreens(section: Section): Screen[] {
  return section.screens.filter(({ visible }) => visible?.() ?? true);
}

/** The one with the longest address above `route`, since /admin is above all the admin's. */
export function sectionOf(route: string): Section | undefined {
  return SECTIONS.flatMap((section) =>
    [...section.screens.map(({ href }) => href), ...(section.within ?? [])].map((href) => ({
      section,
      href,
    })),
  )
    .filter(({ href }) => `${route}/`.startsWith(`${href}/`))
    .sort((a, b) => b.href.length - a.href.length)[0]?.section;
}
