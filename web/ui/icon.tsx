const CIRCLE = 'M2 8a6 6 0 1 0 12 0A6 6 0 1 0 2 8';

const PATHS = {
  activity: 'M1.5 8h2.8l2-5 3.4 10 2-5h2.8',
  alert: `${CIRCLE}M8 5v3.5M8 10.9v.1`,
  bell: 'M4 7a4 4 0 0 1 8 0c0 3 1.2 4.2 1.2 4.2H2.8S4 10 4 7M6.7 13.7h2.6',
  calendar: 'M2.5 4h11v9.5h-11zM2.5 7h11M5.5 2.3V5M10.5 2.3V5',
  chart: 'M3 13.5v-5M8 13.5v-11M13 13.5v-8',
  chat: 'M4 2.8h8a2 2 0 0 1 2 2v4.5a2 2 0 0 1-2 2H7.5L4.5 14v-2.7H4a2 2 0 0 1-2-2V4.8a2 2 0 0 1 2-2',
  check: 'm3.2 8.5 3.2 3.2 6.4-7.2',
  chevron: 'm6 4 4 4-4 4',
  close: 'm4 4 8 8M12 4l-8 8',
  closed: `${CIRCLE}M5.5 8.2l1.8 1.8 3.2-3.7`,
  copy: 'M5.5 5.5h8v8h-8zM3 10.5h-.5v-8h8V3',
  document: 'M3.5 2h5.5l3.5 3.5V14h-9zM9 2v3.5h3.5M6 8.5h4M6 11h4',
  down: 'M5 9.5v-7H2.3v7zM5 9.5 7.5 14c1.2 0 1.8-.9 1.6-2l-.4-2h3.7c.9 0 1.5-.8 1.3-1.6l-1.1-4.8c-.2-.7-.7-1.1-1.4-1.1H5',
  download: 'M8 2.5v8M4.8 7.5 8 10.7l3.2-3.2M3 13.5h10',
  dropped: `${CIRCLE}M6 6l4 4M10 6l-4 4`,
  external: 'M5 11l6-6M6 5h5v5',
  flag: 'M3.5 14V2.5h9l-2 3.2 2 3.3h-9',
  inbox: 'M2 9l2-6h8l2 6v4H2zM2 9h3.5l1 1.7h3l1-1.7H14',
  key: 'M2 10.5a3 3 0 1 0 6 0 3 3 0 1 0-6 0M7.3 8.3 13 2.6M11 4.7l2 2',
  keyboard: 'M1.5 4h13v8.5h-13zM4.5 7h.1M8 7h.1M11.5 7h.1M5.5 10h5',
  menu: 'M2.5 4.5h11M2.5 8h11M2.5 11.5h11',
  open: `${CIRCLE}M7.5 8a.5.5 0 1 0 1 0 .5.5 0 1 0-1 0`,
  plus: 'M8 3v10M3 8h10',
  project: 'M8 1.8 13.7 5v6L8 14.2 2.3 11V5zM2.5 5.1 8 8l5.5-2.9M8 8v6',
  search: 'M2.5 7a4.5 4.5 0 1 0 9 0 4.5 4.5 0 1 0-9 0M10.4 10.4l3.2 3.2',
  send: 'M8 13V3M3.8 7.2 8 3l4.2 4.2',
  settings:
    'M2 5h6.5M12 5h2M2 11h2M7.5 11H14M8.5 5a1.7 1.7 0 1 0 3.4 0 1.7 1.7 0 1 0-3.4 0M4 11a1.7 1.7 0 1 0 3.4 0A1.7 1.7 0 1 0 4 11',
  spinner: 'M8 2a6 6 0 1 1-6 6',
  sun: 'M5.3 8a2.7 2.7 0 1 0 5.4 0 2.7 2.7 0 1 0-5.4 0M8 1.5v1.2M8 13.3v1.2M1.5 8h1.2M13.3 8h1.2M3.4 3.4l.8.8M11.8 11.8l.8.8M3.4 12.6l.8-.8M11.8 4.2l.8-.8',
  trash: 'M2.8 4.5h10.4M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6h7a3.6 3.6 0 0 1 0 7.2H7',
  up: 'M5 6.5v7H2.3v-7zM5 6.5 7.5 2c1.2 0 1.8.9 1.6 2l-.4 2h3.7c.9 0 1.5.8 1.3 1.6l-1.1 4.8c-.2.7-.7 1.1-1.4 1.1H5',
  upload: 'M8 10.7v-8M4.8 5.7 8 2.5l3.2 3.2M3 13.5h10',
};

export type IconName = keyof typeof PATHS;

/** Decoration, unless it has a label. */
export function Icon({ name, label }: { name: IconName; label?: string }) {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" role="img" aria-label={label} aria-hidden={!label}>
      <path d={PATHS[name]} />
    </svg>
  );
}

export function Logo() {
  return (
    <svg class="logo" viewBox="0 0 24 24" aria-hidden="true">
      <rect width="24" height="24" rx="6.5" />
      <path d="M7.5 6.5v11M12 6.5V14M16.5 6.5v4" />
    </svg>
  );
}
