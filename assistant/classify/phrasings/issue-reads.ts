export const issueReads = {
  list_issues: `
    issues assigned to Sam | show the five latest issues | what is in the backlog right now
    what's outstanding in the tracker | what bugs have we got right now | which tickets have my name on them
    what's nobody picked up yet | run down the open tickets | count the p0 bugs | which issues are gathering dust
    everything assigned to Lee | what's open | show me the backlog | what bugs do we have | any open tickets
    my issues | what's in the tracker | give me all the bugs | how many issues are open | which tickets are unassigned
    what is Dana working on | issues assigned to Raj | show stale issues | list closed tickets | what p1s are there
    pull up the open bugs | tickets in the Beta milestone | what's outstanding in the backlog
    let me see the newest issues | show everything tagged design | which bugs nobody owns
    what tickets have gone quiet | open issues in [Atlas] | what feature requests have come in | bug list
    all tickets | which issues are opened now | what's assigned to me on GitHub | dump the issue queue
    what's in my Jira queue | show the oldest open tickets | count the open bugs | are there any critical bugs
    browse issues | what work is still open on [Checkout] | read out the current tickets
    what have we got in the backlog | issues with no label | latest bugs filed | show high priority issues
    what's the team got open right now | anything unassigned in the backlog | what bugs are still unfixed
    show me what's labelled p0 | what hasn't been touched in a month | what tickets came in this week
    run me through the open issues | what's in the [Atlas] backlog | what's on the board for [Mobile App]
    what has nobody picked up | issues no one is working on | what's sitting in the queue | what's on the board
    what are we sitting on, bug wise | what's cooking in the tracker | which tickets are mine
    show me the five latest issues | show me the newest bugs | let me see the top ten tickets
    show me the oldest issues
    open tix | whats in the queue | isues list | dump the backlog | which bugs has nobody picked up
    what's Dana got assigned | everything tagged design | which tickets are still not closed
    um pull up the open bugs | triage is in ten, could you bring up the unassigned issues | tickets gathering dust
    outstanding defects | issues in the beta milestone | bugs with my name on them | run through the closed tickets
    ownerless issues | how big is the bug pile | unresolved tickets pls | issues untouched for a month
    what's left in the tracker | all the feature requests`,
  show_issue_details: `
    go back to that ticket | go back to the first one | take me back to the earlier issue | back to the other one
    return to #31 | go back to the bug before | who's on this one | who has that one | who owns it
    show the latest one | what's the story with #44 | remind me what 310 was about | where did ticket 19 end up
    give me the lowdown on bug 6 | fill me in on #72 | who filed issue 28 | has anyone replied on #35
    let me read ticket 90 | what's #45 about | open issue 19 | tell me about ticket 8 | details on #23
    what's the status of #31 | who's working on issue 17 | is #52 closed | look at bug 14 | view PM-14
    what's going on with #6 | who owns #9 | what does ticket 12 say | any comments on #70 | bring up that issue
    show me the [login] bug | where are we on #18 | has #25 been fixed | what labels does 30 have | issue 11
    more on the second one | when was #16 opened | who filed ticket 21 | give me the lowdown on #5 | describe issue 38
    what's the latest on bug 27 | is anyone assigned to #13 | let me see ticket 44 | did #2 get closed
    expand that one | which state has issue 36 | read #10 to me | fetch ticket 61 | is 33 still open
    why was #7 closed | what milestone is #29 in | check on issue 15 | summarize #41 | remind me what #3 is
    someone mentioned #48, what is it | what's the deal with ticket 90 | fill me in on issue 7
    what's the story on bug 12 | any news on #64 | who has 39 | what did people say on #20 | take me to issue 55
    info on that ticket | what's in the first one | show me the [payments] issue | open the [onboarding] ticket
    show the [export] issue | pull up the [checkout] bug | let me see the [search] ticket | update on #31
    any update on ticket 8 | give me an update on issue 5 | comments on #7 | the comments on ticket 40 | labels on #22
    assignee of 9 | get me the link for #6 | remind me who owns #4
    #42? | whats 118 about | deets on 56 | isue 73 | who's got ticket 19 | any new comments on #204
    gimme the lowdown on bug 8 | what is written in issue 33 | um read me ticket ninety one
    Dana mentioned 147, could you bring up that issue | is 62 still open | where did #15 end up | peek at 301
    what labels does 27 carry | full story on issue 88 | latest on #5 | let me see that ticket | who reported 140
    expand #77 | context on bug 36 | has anyone replied on 210 | what's the deal with ticket 49`,
  search_issues: `
    I'm sure we had a ticket on [expired coupons] | is [the login loop] a known issue
    before I file it, see if [blurry thumbnails] is already tracked | anything in the tracker about [VAT]
    hunt down the bug about [missing emails] | have customers complained about [slow sync] in any tickets
    find issues about [billing] | any tickets mentioning [Safari] | look for bugs related to [uploads]
    which issues talk about [SSO] | search tickets [dark mode] | find the bug about [double charges]
    dig up tickets on [performance] | is there anything in the tracker on [GDPR]
    hunt down the issue with [the blank screen] | issues matching [timeout] | grep the backlog for [emoji]
    look up bugs with [crash] in the title | where's that ticket about [invoices]
    show bugs to do with [notifications] | search Jira for [onboarding] | search GitHub issues for [memory leak]
    find closed issues about [login] | what tickets involve [the API] | I'm looking for an issue about [fonts]
    search me the tickets with word [refund] | locate the ticket on [password reset]
    anything filed about [accessibility] | filter issues by keyword [cache] | pull tickets concerning [search]
    I vaguely recall a ticket about [time zones], can you find it | what bugs do we have around [checkout]
    anything in Jira regarding [SAML] | find tickets where [the app crashes] | issues about [email]
    show me everything in the backlog touching [payments]
    tix about [refunds] | any bugs touching [Firefox] | serach issues [webhook]
    dig through the tracker for [latency] | which ticket was the [emoji] one | backlog items on [exports]
    comb the bugs for [null pointer] | exists some issue about [translation] | um find the ticket about [the spinner]
    a client is asking, could you look for issues on [SAML] | grep tickets [timeout]
    anything in GitHub issues re [billing] | hunt down the bug with [red banner] in the title
    stories that mention [coupons] | issues w [keyboard] | open or closed tickets on [caching]
    track down that [printing] bug | what's in the tracker around [accessibility]
    fish out tickets concerning [invites] | defects involving [iPad] | issue lookup by keyword [quota]
    I forgot the number, the issue about [dark icons]`,
  list_pull_requests: `
    whose code am I holding up | what's sitting in review | any diffs waiting for my approval
    which branches are ready to merge | what has Lee got up for review | anything unmerged | open MRs
    what PRs are open | any pull requests waiting for me | what needs my review | list merge requests
    which PRs are stale | what was merged this week | PRs | show the review queue | who has open PRs
    are there code reviews pending | how many pull requests are open | what's waiting to be merged
    any old PRs hanging around | what did engineering merge yesterday | pull requests in [Atlas]
    which reviews do I owe | show draft PRs | what's in code review | recently merged changes
    which pull requests are not merged yet | am I a reviewer on anything | let me see the PR list
    unreviewed pull requests | what PRs did I open | is anyone waiting on me for a review
    what code is waiting to land | anything ready to merge | which PRs have been sitting for ages
    what landed in main this week | outstanding PRs
    prs? | whats in review | pull reqests open | anyone need my approval on code | what got merged lately
    my review queue | PRs gathering dust | which merge requests are waiting | um show the open pee ars
    I have a spare hour, could you list the PRs I should review | unmerged stuff | what code is awaiting sign off
    am I holding up any PRs | PRs in flight | recent merges | oldest open pull requests | diffs waiting on me
    how many PRs are pending | which PRs landed this week | code review backlog | outstanding pulls
    where am I tagged as reviewer`,
  list_milestones: `
    what targets are we working towards | what deadlines are set in the tracker | which milestone comes next
    percent complete on each milestone | what are the upcoming checkpoints | what milestones do we have
    when's the next milestone due | how far along is the current milestone | show milestone progress | milestones
    which milestone is next | are any milestones overdue | what are our upcoming deadlines in the repo
    how much is left in the Beta milestone | milestone due dates | what are we working toward
    list the sprints and their progress | are we going to hit the milestone | show the milestones for [Atlas]
    what percent of the milestone is done | which are the milestones of project | open milestones
    give me the milestone timeline | next big target date | how are the milestones looking
    what's the next deadline we're aiming at | how close are we to the v2 milestone | what's due when, milestone wise
    progress per milestone | when is Beta due | which milestones are still open | let me see the [Atlas] milestones
    show me the milestones and when they're due
    milestones? | next milestone when | milstones pls | how close are we to the GA milestone
    what checkpoints are coming | percent done per milestone | which milestone comes as first
    um what are our milestones again | for planning, could you lay out the milestones | any milestone past due
    milestone rundown | what's the nearest milestone | are the milestones filling up | big target dates in the repo
    how much is left in each milestone | milestone timeline | where's the v2 milestone at | remaining milestones
    what milestone are we working toward | completion by milestone | walk me through the milestone dates`,
  list_releases: `
    what's live in production right now | when did the last build go out | show the changelog
    what versions have gone out to customers | newest tag on the repo | what have we shipped lately
    what's the latest release | what version are we on | when did we last ship | show recent releases
    release history | what versions have gone out | what was in the last release | latest tag | list versions
    when was 2.0 released | have we cut a release this month | what did we release lately | newest published version
    releases for [Atlas] | any prereleases | how many releases have we done | which is last version released
    show me the release notes | what's the current version in production | past releases
    when was the most recent build published | what's the newest thing we shipped | which version went out last
    did 3.1 go out yet | what have we shipped so far | rundown of our releases | when did the last version go live
    latest version? | what did we last cut | relases | which build is out | version history | when was the last ship
    newest tag | which version is published now | um what release are we on
    a customer asked, could you check our most recent version | past releases pls | has 2.4 been released
    how long since we cut a release | last five versions | what versions went out this year | release log
    did a new version drop | most recent published build | rundown of shipped versions
    what number was the last release | repo releases | what came before the current release`,
};
