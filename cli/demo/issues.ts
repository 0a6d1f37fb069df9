/** `[title, labels, days since it was filed, days since it last changed, what became of it, description]` */
export type SampleIssue = [string, string[], number, number, ('closed' | 'mine' | 'open')?, string?];

export const sampleProjects: { name: string; description: string; issues: SampleIssue[] }[] = [
  {
    name: 'Mobile App',
    description: 'Sample data: the iOS and Android apps of a grocery delivery service.',
    issues: [
      ['Add a dark theme', ['feature', 'design'], 74, 52],
      ['Barcode scanner misses codes in low light', ['bug', 'android'], 66, 41],
      ['Let people reorder a past basket in one tap', ['feature'], 58, 30, 'closed'],
      ['Delivery map drains the battery', ['bug', 'ios'], 47, 23, 'closed'],
      ['Screen reader skips the basket total', ['bug', 'accessibility'], 40, 16, 'closed'],
      ['Offer the app in Spanish', ['feature'], 35, 9],
      ['Search ignores accents', ['bug'], 27, 8, 'closed', 'Searching for "jalapeno" does not find jalapeños.'],
      [
        'Push notifications arrive twice',
        ['bug', 'android'],
        19,
        2,
        'mine',
        'Seen on order updates since the last release.',
      ],
      ['Suggest a substitute when an item is sold out', ['feature'], 13, 3, 'mine'],
      ['App Store review is waiting on the privacy form', ['blocked'], 8, 1, 'mine'],
      ['Product photos load slowly on mobile data', ['bug', 'performance'], 6, 1, 'closed'],
      ['Address form loses its text on rotation', ['bug', 'android'], 2, 2],
    ],
  },
  {
    name: 'Checkout',
    description: 'Sample data: paying, promotions and receipts.',
    issues: [
      ['Support gift cards', ['feature'], 63, 44],
      ['Receipt shows the wrong tax for split orders', ['bug'], 45, 27, 'closed'],
      ['Remember the last delivery slot', ['feature'], 31, 12, 'closed'],
      ['Promo codes are refused when pasted with a space', ['bug'], 17, 1, 'closed'],
      [
        'Card is charged twice after a timeout',
        ['bug', 'p1'],
        5,
        0,
        'mine',
        'Three reports this week, all on slow connections.',
      ],
      ['Explain why a payment was declined', ['feature', 'design'], 3, 3],
    ],
  },
];
