export const backlog = {
  create_issue: `
    report a bug [Saving a draft clears the attachments] | file a bug [video stutters in full screen]
    get [the double-charged invoices] into the tracker | customers can't [download receipts], raise a ticket
    capture [bulk editing of tags] as a feature request | stick [the flickering sidebar] in Jira
    cut a ticket for [rotating the API keys] | this needs a bug: [totals are off by a cent]
    engineering should know that [sync drops photos], log it | ticket this: [the footer overlaps the chat button]
    file a bug [Login page returns 502 after deploy] | report a bug [Calendar shows the wrong week]
    create a ticket [Add support for SAML] | new bug [Search results are empty for guests]
    open an issue [Update dependencies to latest] | log a bug [Project list does not refresh]
    raise a ticket [Remove unused feature flags] | create issue [Show error when upload fails]
    file an issue [Cannot delete a comment] | new ticket [Issue count is wrong on the dashboard]
    add a bug [Reminder emails are sent twice] | submit a bug [File picker opens behind the modal]
    make a ticket for [the memory leak in the worker] | write a bug for [tooltips cut off on small screens]
    spin up a ticket to [clean up old accounts] | put in a ticket for [VPN access for contractors]
    I want to report a bug | I'd like to open a ticket | I need to file a feature request | got a bug to report
    new issue | raise a defect | start a new bug report | log a new ticket for me
    get a ticket going for [the broken RSS feed] | throw [dark mode for emails] on the backlog
    add [support for Apple Pay] to the backlog | chuck a bug in for [avatars not loading]
    [the cart empties on refresh], can you file that | [search is really slow today], make a ticket
    [PDF export drops the last page], please raise a bug | [users get logged out at random]. open an issue
    [the login button is broken], log it | [nothing happens when I click save], report it
    [it would be nice to sort by date], add a feature request | [the app crashes on launch], write that up
    make one ticket for [wrong currency symbol] | open bug about [page is not loading]
    kindly raise a request for [adding a French translation] | do a bug report on [the stuck spinner]
    turn this into an issue: [filters reset on back] | record a bug where [the total ignores discounts]
    enter a ticket for [slow image uploads] | flag [the typo on the pricing page] as a bug
    customer reported [invoices missing VAT], create a ticket | we should have an issue for [retrying failed webhooks]
    I need a ticket to [upgrade Postgres] | there should be a bug for [the double scrollbar]
    create a Jira ticket for [onboarding checklist] | open a Linear issue about [keyboard navigation]
    add a GitHub issue for [flaky tests on Windows] | new user story: [as an admin I can suspend accounts]
    request a feature for [exporting to Excel] | log an enhancement to [remember the last tab]
    create a chore to [bump the Node version] | add an epic for [self-serve billing]
    bug report: [blank screen on iPad] | lodge a ticket about [the expired certificate]
    let the devs know [the map won't zoom] with a ticket | file this: [scrolling jumps in long threads]
    issue: [docs link is a 404] | ticket for [missing alt text]
    just got off a call and [the importer chokes on commas], we need a bug for that
    sales keeps asking for [custom roles], put in a feature request
    so it doesn't get lost, ticket [the broken breadcrumb] | QA spotted [a crash on rotate], get it filed
    open up an issue saying [the build takes 40 minutes] | file a feature for [recurring invoices]
    I'd like a bug raised about [misaligned icons] | make a new issue named [Improve empty states]
    log [video has no sound] as a defect | file a bug [The settings page is blank]
    create an issue [Allow users to change their email] | open a ticket [Issues are not sorted by date]
    report a bug [When I log out the page hangs] | log an issue [Add a way to close all tabs]
    new feature request [Support for dark theme] | add an issue to the backlog for [usage alerts]
    put a ticket in the tracker about [broken thumbnails] | write an issue up for [the stale cache]
    write a bug up on [lost sessions] | open a ticket in Jira for [the slow search]
    create an issue titled [Retry failed jobs] | open a bug titled [Menu is hidden]
    file a ticket named [Clean up logging] | new issue called [Drop support for IE]
    raise a bug with the title [Wrong icon] | log an issue entitled [Broken anchor links]
    create a new issue [The build fails on Windows] | create a bug report for [double taps] | file it anyway
    create it anyway | file that one anyway | go ahead and file it regardless
    [the invoice total is off], that needs a ticket | somebody has to fix [the broken search], get it in the tracker
    this deserves a bug: [tabs lose their order] | it'd be good to have a ticket for [bulk invites]
    we ought to track [the slow cold start] as an issue | [guests see admin links], worth a bug
    one for the backlog: [archive old chats] | here's a bug for you: [the clock is an hour out]
    another bug, [the badge count never clears] | got a feature idea to log: [pin favourite reports]
    ticket please, [emails land in spam] | is needed a ticket for [wrong tax rate]
    bang in a ticket for [the dead link] | whack [the dodgy redirect] in the tracker
    pop a bug in about [fuzzy logos] | knock up an issue for [missing tooltips]
    fire off a ticket on [the login delay] | jot a bug down for [cropped avatars]
    I've got a defect to log, [totals round down] | write a ticket up for [the broken chart]
    write an issue about [missing receipts] | write a ticket on [the late emails]
    hey, [the cart empties on refresh], can we get that ticketed | pls raise a defect [avatar upload 500s]
    we need a story for [bulk invites] | cut a ticket for [rotating the signing keys]
    stick [offline mode] in the backlog | customer just called, [refunds show twice]. write it up as a bug
    craete isue [footer overlaps on ipad] | kindly do the needful and register a bug for [OTP not arriving]
    um so [the map never loads] yeah make that a ticket | [SSO for contractors] deserves its own issue
    spin up a feature request around [saved views] | can someone get [the broken unsubscribe link] into the tracker
    found a nasty one: [passwords appear in logs]. file it
    I'd like engineering to have a ticket covering [retry on failed webhooks] | bug: [dates are off by one in Sydney]
    throw a chore on the board for [upgrading Postgres]
    Good morning! Would you mind logging [the blurry logo] as a defect?
    please to open new ticket, [button of pay is not working] | capture [keyboard shortcuts] as an enhancement
    there should be an issue tracking [the flaky signup test], make one | ticket this: [PDF totals are wrong]
    sales keeps asking for [audit logs], put in a feature req | whip up a bug report on [the frozen spinner]
    let's track [GDPR deletion] in a fresh ticket | new p1, [nobody can log in]
    QA spotted that [coupons stack], needs a bug filed | submit an issue titled [Rate limit the public API]
    I wanna report that [push notifications arrive twice] | pop [German translations] into the backlog as a task
    gimme a ticket for [dead links in help center] | before we lose it, record a bug saying [drafts vanish on logout]
    draft and file a user story about [gift cards] | flag [the memory leak in sync] to the devs with a new issue
    feature idea for the tracker: [pin favourite reports] | could u lodge a ticket re [expired SSL on staging]
    regression from last night, [filters reset], open one for it | start an epic for [self-serve billing]
    I want [tooltips cut off] on record as a bug | make a github issue period [import skips the last row]
    the backlog is missing [two factor login], please add it | queue up a tech debt ticket to [remove the old flags]
    yo file smth for [crash on rotate] | enter a defect against Checkout for [tax rounding]
    one more for the bug pile: [emoji break the subject line] | time we had a ticket on [slow dashboards]
    support escalated [missing receipts], get a bug opened | jot down an issue for the team, [empty state needs copy]
    is it possible you create for me a bug about [wrong currency]
    add a card to the issue board for [cookie banner redesign] | [video stutters on Android] - bug it please
    write a spike ticket to [evaluate search vendors]
    I promised Acme we'd log [custom domains] as a request, so go ahead | opne a tikcet for [404 on the careers page]
    turn this into a bug: [scroll jumps to the top] | need an issue, high priority, [payouts are stuck]`,
  draft_issue: `
    rough out a ticket about [offline maps] so I can check it | suggest wording for a bug on [lost carts]
    write the text of an issue about [rate limits], I'll file it myself
    take a stab at a ticket for [audit logs], nothing filed yet
    let me see a write-up for [the crash on resume] before it goes in | outline a story for [team billing]
    draft a bug for [the frozen editor] | write a draft ticket about [slow sync]
    show me what an issue for [bulk delete] would look like | prepare a ticket on [SSO errors] but don't file it
    help me word a bug report about [lost drafts] | rough out a story for [team invites]
    preview an issue for [broken links] | I want to see a draft first for [the export bug]
    draft a feature request: [offline mode] | how would you write up [the timeout problem] as a ticket
    compose an issue about [rate limits] without filing it | give me wording for a ticket on [duplicate emails]
    just a draft of a bug about [login loops] | outline a user story for [gift cards]
    put together a draft issue for [audit logs] | write up [the crash on resume] for me to review first
    dry run a ticket for [new pricing] | draft a ticket | make draft of issue about [wrong dates]
    suggest a title and body for a bug about [stale caches]
    let me review a ticket for [push alerts] before it goes in
    not ready to file, but sketch a bug for [the laggy scroll] | what would you put in a ticket about [failed payouts]
    draft something up for [the missing emails] | propose an issue for [better search]
    start a draft bug on [the 404 page] | draft issue: [add audit trail]
    rough out a ticket on [flaky SSO] | sketch a bug for [cart emptying itself] | drfat issue [broken footer links]
    can i preview a ticket about [late push alerts] | take a first stab at a story for [team invites]
    pls word a bug on [CSV encoding], just to look | strawman ticket for [usage caps]
    um write up [the map freezing] so I can read it first | I want see draft of issue for [wrong currency]
    dry run a bug report on [lost drafts] | before we file, how would [audit exports] read as a ticket
    tee up some issue wording for [2FA lockouts] | ticket draft: [sticky header overlap]
    support keeps raising it, could you kindly draft something on [refund delays]
    pencil out a feature request for [calendar sync] | first pass at an issue on [memory spikes], no filing
    turn [search ignores accents] into a draft bug | give me ticket text to review for [trial expiry]
    whip up a draft for [tablet layout] | how would you phrase a bug about [missing receipts]
    prep an unfiled ticket on [webhook retries] | compose a bug on [clipped tooltips] for me to check`,
  find_duplicates: `
    is there already a ticket for [slow exports] | is [the login loop] a known issue
    check for duplicates of [cart total wrong] | has [dark mode] been requested before
    any existing bugs like [app freezes on start] | find issues similar to #12 | is #40 a dupe of something
    did we log [the broken footer] already | before I file [missing receipts], is it tracked
    are we already tracking [SSO timeouts] | look for dupes of this issue
    would [search ignores accents] be a duplicate | anything like [push arrives twice] in the backlog
    has someone raised [the blank PDF] yet | similar tickets to [payment declined]
    exists already a bug for [wrong time zone] | have we seen [this crash on resume] before
    does an issue exist for [CSV import] | duplicate check: [emails go to spam] | is that already reported
    this feels familiar, has [the sync error] been filed | don't want to double up, is [the broken avatar] logged
    do we know about [the checkout freeze] | is anyone else reporting [slow loads] | which tickets overlap with #7
    is there a duplicate of #15
    dupe check [coupon rejected] | is [video stutter] a repeat | any dups of [logout loop]
    would I be double filing [broken avatars] | is [PDF cut off] old news
    [sync conflict] rings a bell, already logged? | did somebody beat me to [the timezone bug]
    duplicat of [blank invoice]? | this [upload error] is already reported by other person?
    don't want to refile, is [slow autocomplete] a known one | closest existing tickets to [app hangs on resume]
    um is [the badge count thing] a dupe | does [emails land in spam] overlap with an existing report
    any twins of [filter resets]
    a customer just wrote in, could you check whether [card declined twice] duplicates anything
    lookalike issues for [chart not loading] | am I the first to report [missing captions]
    are we tracking [OTP delays] under another title | make sure [scroll jump] isn't a duplicate
    near matches for this report: [import drops rows] | is [session expiry] the same as something filed
    deja vu on [broken deep links], seen before?`,
  triage_issues: `
    the backlog is a mess, sort it out | work through the inbox of new tickets
    classify the unsorted bugs and spot repeats | give the fresh issues labels | do some backlog grooming
    weed out duplicate tickets | triage the backlog | label the unlabelled tickets | sort through the new bugs
    clean up the incoming issues | groom the backlog | categorise the untagged issues
    go through the inbox of issues and tag them | do a triage pass | tidy up the tracker | classify the new tickets
    dedupe and label the backlog | process the untriaged bugs | put labels on whatever is missing them
    organise the open issues | time for bug triage | triage [Atlas]
    sweep the tracker for duplicates and missing labels | make triage of the new issues | bucket the fresh tickets
    start triage | tag all the new reports | loads of new tickets came in, get them labelled
    work through the untriaged queue | give the new issues a once-over and tag them | help me triage
    figure out labels for the unlabelled ones | run triage for [Checkout] | do triage on the [Mobile App] backlog
    the new bugs need triaging | those unlabelled tickets want sorting | the queue could use a triage
    knock the backlog into shape | whip the new issues into order | our inbox of bugs needs labels
    make sense of the untagged tickets
    groom the backlog for me | the inbox of bugs is a mess, sort and label it | dedupe our tickets | traige pls
    hey, lots of new issues overnight, categorise them | tidy up the tracker's unlabelled stuff
    please to classify the issues without label | um do a triage pass
    Would you work through the incoming tickets and propose tags? | bucket the fresh bugs
    I need the untagged issues sorted | weed out duplicates and label the rest | bug scrub time
    whip the backlog into shape | sift through new reports and tag them | spring clean the issue list
    can u auto-label the new tickets | half our issues have no labels, figure them out
    comb the backlog for dupes to link | knock out triage on the latest 20
    make sense of the unsorted tickets and tag them | backlog grooming, go | morning! let's clear the triage queue
    recommend labels for whatever came in this week | declutter our open issues
    give each bare ticket a fitting label | process the intake pile | before planning, get the new issues triaged
    organise the uncategorised bugs | take a first pass at labelling the backlog | lable the unlabeled stuff
    do triage duty for me on acme/api | wrangle the raw tickets into categories
    our tracker needs a dedupe and labelling sweep | screen the newest issues and suggest tags`,
  analyze_repository: `
    give the repo a full checkup | dig into how our issues have been trending
    put the whole tracker under the microscope | run the numbers on the repository | do a backlog health report
    analyze the [Atlas] repository | analyse the repo | how healthy is the repository
    give me a health check of the tracker | run an analysis on acme/site | audit the backlog
    deep dive into our issue data | backlog health report | crunch the numbers on our issues
    how old are our issues on average | repo metrics | are we closing issues faster than we open them
    break down the backlog by age | examine the GitHub repo | issue analytics
    look over the whole repository and report | do a full review of the tracker | get me stats on the repo
    assess the state of the codebase's issues | make analysis of repository | profile the backlog
    what are the trends in our tickets | what does the data say about our backlog
    is the issue pile growing or shrinking | repo health | I'd like a thorough look at acme/site
    how well are we keeping up with issues | give me insights on the GitHub repository
    I'd like a read on the health of the repo | what shape is our backlog in overall | a repo analysis would be useful
    how's the repository doing, in depth
    give the repo a checkup | take the pulse of acme/api | how bad is our tracker, do the full analysis
    anaylze the repo | hey, I just inherited this backlog, size up its health | crunch the numbers on all our issues
    please to make analysis of repository acme/web | um run the repo diagnostics
    Could you assess the overall state of our repository? | kick the tires on acme/mobile
    I need a backlog health report | x-ray the issue tracker | dig through the whole repo and report trends and rot
    repo audit pls | put acme/core under the microscope | are we drowning? analyse inflow versus closes
    do a physical on our backlog | evaluate how well the repo is maintained
    scan every issue for age, staleness and ownership | can u profile the repo
    leadership wants a tracker hygiene review, run one | grade our repository
    take stock of the entire backlog's condition | inspect acme/docs top to bottom
    morning! vital signs of the repo please | I'd like a thorough diagnosis of our issues
    break down the repo's health for me | study the tracker and tell me what shape it's in
    run analytics across the repository | helth check acme/app | look under the hood of our backlog
    examine the repo for neglect | full repo scorecard, go | time for the quarterly backlog audit
    survey the repository for aging work and waiting PRs`,
  issues_from_document: `
    ticket up everything in [the launch brief] | carve [the payments PRD] into stories
    the action items in [the meeting notes] should become issues | populate the backlog from [spec.pdf]
    slice that doc into work items | one ticket per requirement in [the brief] | make tickets from [the PRD]
    break [the launch plan] down into issues | create issues for each requirement in [the spec]
    file the action items from [the meeting notes] | convert that document to tickets
    split [the design doc] into stories | pull tasks out of [the retro notes] and file them
    extract issues from [roadmap.pdf] | ticket up [the requirements doc] | populate the backlog from my last upload
    turn this into a backlog | carve [the brief] into tickets | generate user stories from [the onboarding PRD]
    go through [the audit] and raise an issue per finding | make from the document [plan.docx] the issues
    slice the spec into work items | get the todos in [the workshop notes] into the tracker
    derive tickets from that file | open issues for everything in [the proposal] | decompose [the RFC] into tasks
    the spec is final, make tickets out of it | I uploaded meeting notes, file the follow-ups as issues
    chop [the PRD] up into backlog items | every requirement in [the brief] should become a ticket
    create tickets from this doc | build the backlog out of [scope.md] | take [the spec] and make tickets from it
    read [the PRD] and file issues for it | this doc needs turning into tickets | I want [the plan] broken into issues
    mine [the notes] for action items and ticket them | spin tickets out of [the brief]
    ticket up [the payments PRD] | chop [the launch brief] into tickets | carve [spec.pdf] into stories
    every requirement in [the API doc] needs an issue | tickts from [the kickoff notes] pls
    hey, [the redesign spec] is approved, make the backlog from it | please to transform [plan.docx] in issues
    um pull tickets out of [the workshop notes] | Could you derive issues from [the security review]?
    mine [the meeting minutes] for action items and file them | explode [the migration plan] into tasks in the tracker
    I need stories for everything in [the mobile PRD] | seed the backlog with [the MVP scope]
    ticketize [roadmap.pdf] | spin [the audit findings] out into bugs
    go through [the postmortem] and raise a ticket per action | can u cut issues from the file I uploaded
    decompose [the billing spec] for the tracker | get the to-dos in [the offsite notes] filed as issues
    translate [the requirements] into dev tickets | [the QA report] should become individual issues
    morning! populate the tracker from [the brief] | extract requirements from [rfc.md] and log each
    one ticket per bullet in [the checklist doc] | eng is waiting, so break up [the search PRD] into tickets
    draft a set of issues based on [the proposal] | read [the customer feedback doc] and open tickets for it all
    build out stories off [the design doc] | shred this spec into backlog items | covert [scope.docx] to isues
    map [the rollout plan] onto new issues | harvest tickets from [the research readout]
    let's have [the onboarding doc] split across issues | work [the compliance memo] into a batch of tickets`,
};
