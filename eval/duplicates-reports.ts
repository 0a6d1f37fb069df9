// Invented bug reports for a mail and browser suite, written and labelled by a model.
// Each line is a report and then a second report of the same fault: title | description | title | description.
const lines = `
Crash when closing a tab that is playing video | Closing a tab while a video is still playing brings the whole browser down. Paused videos are fine. | Browser dies if I shut YouTube mid-clip | I was watching something and hit the little x, and every window vanished. It has happened three times today.
Bookmarks toolbar is empty after upgrade | After updating, nothing shows on the bookmarks toolbar although the items are still in the library. | All my favourites disappeared | I installed the new version this morning and the strip under the address bar where my saved sites were has nothing on it.
NullPointerException in CalendarSync.mergeEvents | Syncing a calendar that has an event with no end time throws in CalendarSync.mergeEvents. | Calendar stops updating | New meetings never arrive. The console has java.lang.NullPointerException at CalendarSync.mergeEvents(CalendarSync.java:212).
Attachments with non-ASCII names are saved as garbage | Saving an attachment whose file name has accents or Cyrillic letters gives a name made of question marks. | Russian filenames broken in received mail | A colleague sends me documents and when I download them they are called ????.doc instead of the real name.
Printing cuts off the right margin of wide tables | Tables wider than the paper are clipped instead of being shrunk to fit. | Last columns missing on paper | When I print my bank statement the columns on the right side are not on the printout. The preview has the same.
High CPU use while idle with the sidebar open | With the sidebar visible one core stays at 100% even when nothing is loading. | Laptop fan spins up and battery drains | The process eats a full core doing nothing. Hiding the side panel makes it drop to zero.
Password manager does not offer to save on two-step forms | Sites that ask for the user name and the password on separate pages never trigger the save prompt. | Never asked to remember my credentials | On my bank, where you enter the username first and the password on the next screen, the remember prompt does not appear.
Spell checker underlines every word after switching language | Changing the dictionary marks all words as misspelled until restart. | Everything has red squiggles | I picked German in the composer and now even correct words are flagged as spelling mistakes.
IMAP login fails with ERR_AUTH_MECH_UNSUPPORTED | Servers that only offer SCRAM are refused with ERR_AUTH_MECH_UNSUPPORTED. | Cannot get my university mail | Setting up the account ends with a dialog saying ERR_AUTH_MECH_UNSUPPORTED. The same details work on my phone.
Downloads resume from zero after a pause | Pausing and resuming a download discards the bytes already received. | Big file starts over | I paused an ISO at 80 percent and when I continued, the progress bar went back to the beginning.
Dark theme makes text in form fields unreadable | With a dark system theme, inputs get a white background and light grey text. | White on white typing | I use night mode on my desktop and cannot see what I type in text boxes on many sites.
Session restore loses pinned tabs | Pinned tabs are not brought back when the previous session is restored. | Pins gone after restarting | Each time I quit and reopen, the tabs that I pinned have vanished while ordinary ones come back.
Search in messages ignores the body | Quick search matches only subjects and senders although the body option is ticked. | Can't find mails by their content | Looking for a word that I know is inside an email gives no results unless it is also in the subject line.
Dragging a tab to a second monitor opens it off screen | A tab torn off onto a display with another scale factor makes a window outside the visible area. | New window is invisible with two displays | When I pull a tab over to my external screen it disappears, though the taskbar shows a window.
Reminder fires an hour late after daylight saving change | Alarms for repeating events keep the old UTC offset. | Alarms are off by 60 minutes since the clocks changed | Since Sunday my weekly meeting notifications pop up when the meeting is already over.
PDF viewer shows blank pages for scanned documents | Pages that hold only JBIG2 images are rendered white. | Scans from the office copier display nothing | The file has five pages and all are empty in the built-in reader. Other programs open it well.
Reply all drops recipients in Cc | Only the addresses in To are carried into the reply. | People get left out when I answer a group mail | Those who were copied on the original are not on my response, so they miss the thread.
Memory grows without limit on pages with a WebSocket | Each received frame is retained, about 50 MB a minute on a busy socket. | Uses 8 GB RAM after a day with chat open | Leaving our team chat open makes the process balloon until the machine swaps. It uses websockets.
Copy from the address bar adds a trailing space | The copied URL ends in a space character. | Pasted links have extra whitespace at the end | Whenever I copy the location and paste it to a terminal there is a blank after it.
Proxy settings are reset on every start | The manual proxy configuration reverts to system defaults at launch. | Have to re-enter proxy each morning | I type the host and port, it works, and after a restart the preferences have forgotten them.
Ctrl+Z in the composer deletes the whole draft | A single undo removes all text rather than the last edit. | Undo wiped my message | I made a typo, pressed undo and the entire email I had been writing for an hour was erased.
Autocomplete suggests deleted contacts | Addresses removed from the address book are still offered when typing a recipient. | Old email addresses keep popping up | I removed a former colleague from my contacts but her address still appears in the To field dropdown.
Fullscreen video leaves the cursor visible | The mouse pointer is not hidden after the usual delay in fullscreen. | Arrow stays in the middle of the movie | Watching a film full screen, the mouse never fades away.
Assertion failure in nsLayoutFrame::Reflow with nested columns | A multi-column block inside another aborts debug builds in nsLayoutFrame::Reflow. | Debug build aborts on a news site | Loading the front page stops with ASSERTION: bad height, in nsLayoutFrame::Reflow.
Filters are not applied to mail fetched at startup | Message rules run only on mail that arrives later in the session. | Rules skip overnight messages | Everything that came while the program was closed stays in the inbox instead of being sorted to folders.
Zoom level is not remembered per site | The zoom goes back to 100% on each visit. | Text size resets all the time | I enlarge my newspaper with ctrl plus, and next time I go there it is tiny again.
Installer fails with 0x80070005 for non-admin users | The setup tries to write under Program Files and stops with 0x80070005. | Cannot set it up on my work PC | It gets half way and then says access denied, code 0x80070005. I have no administrator rights.
Sent messages are stored twice | Each outgoing mail appears two times in the Sent folder on Gmail accounts. | Double copies of everything I send | My sent items has two identical entries per email. Recipients get only one.
Screen reader does not announce the tab title | Switching tabs with the keyboard is silent in NVDA. | Blind users cannot tell which page is active | With JAWS, pressing ctrl+tab speaks nothing so I do not know where I am.
Smooth scrolling stutters on 144 Hz monitors | The animation is locked to 60 frames a second. | Choppy scroll on gaming display | Pages judder when I use the wheel on my high refresh rate screen but not on the old one.
Import from CSV swaps first and last names | The address book importer maps the name columns the wrong way round. | Contacts are backwards after importing | I loaded a spreadsheet of people and John Smith became Smith John, for all of them.
Private windows leave entries in download history | Files fetched in a private window are listed after it closes. | Incognito is leaking what I downloaded | I saved a file while browsing privately and it still shows in the list the next day.
Notification sound plays when notifications are muted | The new mail chime ignores the do not disturb setting. | Still beeps in quiet mode | I turned on do not disturb for a presentation and it dinged on each incoming email.
Extensions are disabled after the certificate expired | All add-ons are marked as unsigned and switched off. | My ad blocker and others stopped today | A yellow bar says that they could not be verified and I cannot enable them again.
Signature is inserted above quoted text twice | Changing the From identity adds a second signature without removing the first. | Two footers when I switch account | If I pick another sender address while writing, my name and phone block is repeated.
Webcam stays on after the call ends | The camera is not released when the page stops its stream. | Green light remains lit | After hanging up a video meeting the camera LED is on until I quit the browser.
Folder compaction corrupts the index | After compacting, the message list shows subjects that belong to other mails. | Clicking one email opens a different one | Since it asked to compact to save disk space, the list and the contents do not match.
Find in page misses words split by soft hyphens | Text with a soft hyphen inside a word is not matched. | Ctrl+F cannot see some long words | On German sites that hyphenate, searching for a word that is plainly visible says phrase not found.
Update loop: the same update is downloaded at each launch | The updater applies nothing and fetches the package again. | Keeps asking me to restart to update | I restart, the version number is the same, and a minute later it wants to update again.
Right-to-left subjects are truncated at the wrong end | In the message list the start of Hebrew and Arabic subjects is cut off. | Beginning of Arabic titles is hidden | When the column is narrow I see the last words and an ellipsis in place of the first ones.
`;

export const pairs = lines
  .trim()
  .split('\n')
  .map((line) => {
    const [title, body, againTitle, againBody] = line.split(' | ');
    return { original: { title, body }, again: { title: againTitle, body: againBody } };
  });

const PARTS =
  `the tab strip,the bookmarks library,the calendar,attachments,print preview,the sidebar,the password manager,
the spell checker,IMAP accounts,the download list,the dark theme,session restore,message search,reminders,the PDF viewer,
the composer,the address bar,proxy settings,the address book,fullscreen video,mail filters,page zoom,the installer,
the Sent folder,scrolling,private windows,notifications,extensions,signatures,the camera prompt,the message list,the updater`.split(
    /,\s*/,
  );
const FAULTS = [
  [
    'Crash when opening PART',
    'The whole program goes down as soon as I open PART. It has happened several times today.',
  ],
  ['Text is cut off in PART', 'With a large font the last words in PART are hidden and I cannot see what they say.'],
  ['Keyboard focus is lost in PART', 'After pressing ctrl+tab in PART nothing is active and I have to use the mouse.'],
  ['Settings for PART are missing after import', 'I loaded my old profile and the options for PART are not there.'],
  [
    'Slow to show PART on a network drive',
    'It takes a minute for PART to appear when my files are on the office server.',
  ],
  ['Wrong icon in PART', 'Since the new version, the picture shown for PART belongs to something else.'],
  [
    'Error dialog from PART when offline',
    'With no connection a dialog about PART pops up again and again until I restart.',
  ],
  [
    'Context menu of PART opens on the other screen',
    'With two displays a right click in PART shows the menu far away.',
  ],
  ['Untranslated strings in PART', 'In the German build several words in PART are still in English.'],
  ['Flicker in PART while resizing', 'Dragging the window edge makes PART go white for a moment.'],
  ['Help link for PART leads nowhere', 'Clicking the question mark in PART gives a page that says not found.'],
  ['Tooltip stays over PART', 'The yellow hint remains visible above PART after I switch to another program.'],
];

/** Other faults in the same parts of the product, in much the same words. */
export const others = PARTS.flatMap((part) =>
  FAULTS.map(([title, body]) => ({ title: title.replace('PART', part), body: body.replace('PART', part) })),
);

const CHATTER = [
  'I tried safe mode and a fresh profile and it is the same.',
  'Sorry if this was reported before, I searched but could not find it.',
  'This used to work in the previous version and it is very annoying, please fix it soon.',
  'My colleague sees it too on her laptop. We both have the default theme and a few extensions.',
  'I reinstalled, cleared the cache and restarted the computer, with no change.',
  'Let me know if you need a screenshot or a log file and I will attach one.',
];
const SYSTEMS = ['Windows NT 10.0; Win64; x64', 'X11; Linux x86_64', 'Macintosh; Intel Mac OS X 13_4'];
const FRAMES =
  'EventLoop.run TaskQueue.drain Window.paint Socket.read Profile.load Cache.evict Timer.fire View.layout'.split(' ');

/** Wraps a description in what real reports carry: a form, small talk and a log. The same seed gives the same noise. */
export function noisy({ title, body }, seed) {
  let state = seed * 7919 + 13;
  const next = (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
  const some = (items, most) => Array.from({ length: next(most + 1) }, () => items[next(items.length)]);
  const log = some(FRAMES, 20).map((frame) => `  at ${frame}(${frame.split('.')[0]}.java:${next(900)})`);
  const form = [
    `User Agent: Mozilla/5.0 (${SYSTEMS[next(3)]}; rv:${100 + next(9)}.0)`,
    ...some(CHATTER, 1),
    'Steps to reproduce:',
    body,
    'Actual results:',
    ...some(CHATTER, 3),
    'Expected results:',
    'It should work.',
  ];
  return { title, body: [...form, ...log].join('\n') };
}
