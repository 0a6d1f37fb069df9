// Pairs of titles, written and labelled by a model.
const pairsIn = (lines) =>
  lines
    .trim()
    .split('\n')
    .map((line) => line.split(' | '));

/** One piece of work, said twice. */
export const sameWork = pairsIn(`
Login crash on mobile | Mobile app crashes when signing in
Checkout is slow on Safari | Slow checkout in Safari
Add dark mode | Support dark mode
Add dark mode to settings | Dark mode for the settings page
Cannot upload large files | Uploads fail on large files
Password reset email is not sent | Password reset emails are never sent
Wrong totals in the cart | Cart total is incorrect
Exports time out after a minute | Export times out
Images are blurry on retina screens | Blurry pictures on retina displays
Dashboard is blank after login | Empty dashboard after signing in
App freezes while syncing | Sync hangs
Search ignores accents | Search does not handle accented characters
Notifications arrive twice | Duplicate notifications are being received
Unsubscribe link is broken | Unsubscribe link doesn't work
Payment fails with ERR_CARD_DECLINED on renewal | Getting ERR_CARD_DECLINED when a payment is retried
Invoice PDF shows the wrong address | Incorrect address on invoice PDFs
Let admins export the audit log | Audit log export for admins
Date picker skips a month | The date picker jumps over one month
Back button loses my filters | Filters are lost when pressing the back button
Users are logged out at random | Random sign-outs
Typo on the pricing page | Pricing page has a spelling mistake
Login crash on mobile | Login page crashes on mobile devices
Login crash on mobile | App crashes at login on phones
Checkout button does nothing on Safari | Clicking the checkout button has no effect in Safari
`);

/** Distinct work in parallel wording. */
export const parallelWork = pairsIn(`
Export to CSV | Export to PDF
Load test issue 1 | Load test issue 2
Load test issue | Load test issue 2
Login crash on iOS | Login crash on Android
Checkout is slow on Safari | Slow checkout in Firefox
Add dark mode to the settings page | Add dark mode to the billing page
Add dark mode | Remove dark mode
Enable two-factor login for admins | Disable two-factor login for admins
Convert CSV to JSON | Convert JSON to CSV
Upgrade to Node 20 | Upgrade to Node 22
Translate the app into French | Translate the app into German
Export to CSV | Export to CSV fails
Import contacts from a spreadsheet | Export contacts to a spreadsheet
API returns 500 on an empty name | API returns 404 on an empty name
Write the Q3 roadmap | Write the Q4 roadmap
Pricing experiment variant A | Pricing experiment variant B
Crash when opening a shared folder | Crash when deleting a shared folder
Login is slow on mobile | Login crashes on mobile
Send a welcome email to new customers | Send a renewal reminder email to existing customers
Audit log export | Document the audit log export
Sort the orders table by date | Filter the orders table by date
Password reset email is not sent | Password reset link expires too early
Add Google sign-in | Add Apple sign-in
Increase the upload limit | Decrease the upload limit
`);
