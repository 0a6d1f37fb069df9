// Model-written and model-labelled. A file's name is its subject and a number, and is not searchable in this set.

/** Each subject's files. A question about the subject wants all of them. */
export const subjects = {
  retention: [
    'Data retention. Customer records are erased ninety days after an account is closed. Backups expire thirty days later.',
    'Erasure requests. Under GDPR a person may ask us to remove their personal data. Support must complete the purge within a month.',
    'Log lifetime. Access logs hold IP addresses, so they are purged after fourteen days. Backups of logs are not taken.',
  ],
  cart: [
    'Checkout study. Shoppers leave the basket when delivery cost appears at the last step. Showing it earlier lifted orders by 6%.',
    'Funnel review. Cart abandonment is 71% on phones. The forced sign-up before payment loses the most orders.',
    'Recovery emails. A reminder sent an hour after a basket is left behind wins back one order in twelve.',
  ],
  sso: [
    'Single sign-on. Enterprise tenants authenticate through SAML with Okta or Entra as the identity provider.',
    'SCIM provisioning. Accounts are created and deactivated from the identity provider, so leavers lose access at once.',
    'Incident INC-2291. An expired SAML certificate locked enterprise tenants out for two hours. Logins failed with ERR_ASSERTION_EXPIRED.',
  ],
  churn: [
    'Exit interviews. Teams cancel when their champion leaves the company, or when nobody has logged in for a month.',
    'Churn model. Falling weekly usage predicts a cancelled subscription six weeks ahead. Price is rarely the cause.',
    'Save offers. Letting subscribers pause instead of cancel kept 18% of them through renewal.',
  ],
  speed: [
    'Dashboard latency. The p95 load takes nine seconds for large accounts because every widget runs its own query.',
    'Caching plan. Widget results go in Redis for five minutes, which should bring the dashboard under two seconds.',
    'Incident INC-2219. A missing index made report queries time out. Pages hung and returned ERR_UPSTREAM_TIMEOUT.',
  ],
  pricing: [
    'Price list. Starter is $12 a seat each month, Growth is $29, and annual contracts get two months free.',
    'Discount rules. Sales may take off up to 15% without approval. Charities and schools pay half.',
    'Willingness to pay. In the Van Westendorp survey, most buyers found $25 to $35 a seat acceptable.',
  ],
  offline: [
    'Offline mode. The mobile app queues edits on the device and sends them when the connection returns.',
    'Sync conflicts. When two devices change one field while disconnected, the later edit wins and the other is kept in history.',
    'Field visit notes. Inspectors work in basements with no signal, and lose their edits when the app restarts.',
  ],
  access: [
    'Accessibility audit. Screen readers skip the date picker, and grey labels fail the WCAG contrast ratio.',
    'Keyboard support. Every dialog must trap focus and close on Escape, so that it works with no mouse.',
    'VPAT status. Government buyers require a Section 508 conformance report. Ours lists four open WCAG gaps.',
  ],
  onboarding: [
    'First run. New users get a checklist of three tasks. Those who finish it are twice as likely to activate.',
    'Trial emails. Five messages over fourteen days teach new users one feature each, ending with an upgrade prompt.',
    'Sample workspace. An empty screen puzzles people who have just signed up, so we now fill it with example projects.',
  ],
  refunds: [
    'Refund policy. Buyers get their money back within thirty days of purchase, to the original card.',
    'Chargebacks. Disputed payments cost $15 each. Evidence goes to the bank within seven days.',
    'Bug PAY-4821. A retried webhook issued the same refund twice. Fixed with an idempotency key in RefundWorker.',
  ],
  locale: [
    'Translation workflow. Strings go to Lokalise every Friday. German and Japanese ship first.',
    'Right-to-left layout. Arabic and Hebrew need mirrored navigation and icons before we launch in those markets.',
    'Regional formats. Dates, decimal commas and currency symbols follow the locale of the reader, not of the author.',
  ],
  limits: [
    'API quotas. Each token may make 600 requests a minute. Past that the server answers 429 with Retry-After.',
    'Partner complaint. Zendrova hits the rate limit during its nightly import and asks for a bulk endpoint.',
    'Bug PAY-4812. The throttle counted preflight requests, so browser clients were blocked at half their quota.',
  ],
  hiring: [
    'Headcount plan. We add two backend engineers and a designer in the third quarter, if revenue holds.',
    'Interview loop. Candidates do a screening call, a work sample and a panel. Offers go out within three days.',
    'Referral bonus. Staff receive $2,000 when a candidate they recommended passes probation.',
  ],
  alerts: [
    'Notification fatigue. People get forty pushes a day and mute the app. Most are about threads they never opened.',
    'Daily digest. Low-priority notifications are bundled into one morning email.',
    'Quiet hours. No push is delivered between ten at night and seven, unless it is a direct mention.',
  ],
};

/** A query, and the subject or the files that answer it. */
export const queries = {
  'exact ids and rare words': [
    ['PAY-4821', 'refunds-3'],
    ['what was the fix for PAY-4812', 'limits-3'],
    ['INC-2219', 'speed-3'],
    ['cause of incident INC-2291', 'sso-3'],
    ['ERR_UPSTREAM_TIMEOUT', 'speed-3'],
    ['Zendrova', 'limits-2'],
    ['what did customers like Zendrova ask for', 'limits-2'],
    ['Lokalise', 'locale-1'],
    ['VPAT', 'access-3'],
    ['Westendorp results', 'pricing-3'],
    ['RefundWorker', 'refunds-3'],
    ['429', 'limits-1'],
  ],
  paraphrases: [
    ['how long is client information stored', 'retention'],
    ['why visitors give up before buying', 'cart'],
    ['logging in with company credentials', 'sso'],
    ['reasons customers stop paying us', 'churn'],
    ['the product feels sluggish', 'speed'],
    ['how much does it cost', 'pricing'],
    ['using the phone without internet', 'offline'],
    ['support for blind and disabled people', 'access'],
    ['helping beginners get started', 'onboarding'],
    ['reimbursing a customer', 'refunds'],
    ['other languages and countries', 'locale'],
    ['recruiting new employees', 'hiring'],
    ['too many interruptions', 'alerts'],
  ],
  questions: [
    ['when is personal data purged from our systems and backups', 'retention'],
    ['what can reduce cart abandonment and win more orders', 'cart'],
    ['how do enterprise tenants sign in and get their accounts', 'sso'],
    ['what predicts and prevents cancelled subscriptions', 'churn'],
    ['why is the dashboard slow and what will fix its queries', 'speed'],
    ['what does a seat cost and which discounts apply', 'pricing'],
    ['what happens to edits made offline', 'offline'],
    ['which accessibility gaps are open against WCAG', 'access'],
    ['how do we activate new users during the trial', 'onboarding'],
    ['how are refunds and disputed payments handled', 'refunds'],
    ['what is needed to launch a translation in a new market', 'locale'],
    ['who runs into the API rate limit and what is the quota', 'limits'],
    ['how do we find and interview engineering candidates', 'hiring'],
    ['how can we send fewer push notifications', 'alerts'],
  ],
};
