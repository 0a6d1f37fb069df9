/** Talk about changes that asks for none. */
export const remarks = `
  I closed 14 this morning | we archived that project last year | Dana assigned it to Raj
  Tom filed a bug about it already | I already reopened #9 | she commented on the ticket | they linked the two issues
  he deleted the file by accident | I've already set a reminder | we cancelled the retro last week
  Priya scheduled the review | I posted it in #general myself | someone renamed the project
  the team triaged those on Monday | I added that to my list yesterday | Max took the label off
  Lena put it in the backlog | Jo set up the meeting | Kim shut that ticket ages ago | I snoozed it twice already
  support raised a ticket for that | QA reopened it overnight | my manager cancelled our one on one
  finance booked the room | the bot closed it automatically | engineering marked it as done
  legal removed the document | design created a project for it | a customer reported that bug | ops moved the standup
  closed 12 earlier, just so you know | filed that one myself | already assigned, no worries
  just got out of the meeting | finished reading the ticket | saw your reminder | been closing tickets all day
  spent the morning triaging | had a meeting with Dana | forgot to close it yesterday | #12 was closed on Friday
  that ticket has been reopened twice | the meeting was cancelled by Tom | the project got archived in May
  14 is assigned to Dana | issue 9 is labelled p1 | the reminder went off at nine | the file was deleted last week
  those two are already linked | the standup is sent at 9 | #7 is a tricky one | ticket 30 looks fine to me
  that bug was fun to fix | issue 5 has a lot of comments | 22 is still open | #3 seems important
  the title of 18 is funny | that label is confusing | the Atlas project is huge | Checkout is my favourite project
  this ticket is ancient | the backlog is enormous | the meeting went well | that was a long call
  my calendar is a mess | the retro was useful | the 3pm ran over | meetings drain me | my list keeps growing
  todos pile up so fast | the reminder came in handy | the standup was short today | the spec is well written
  that document is out of date | the channel is quiet | bug reports come in every day
  issue numbers are hard to remember | ticket volume went up | project names should be short
  feature requests never stop | todo lists stress me out | comment threads get long | label colours are ugly
  schedule changes annoy everyone | archive pages load slowly | link previews look odd
  close rates improved this month | open tickets make me nervous | post mortems are useful | file names matter
  report season is coming | book club is on Thursday | update emails are boring | reminder fatigue is real
  triage takes forever | undo saved me yesterday | delete is a scary button | snooze is my worst habit
  closing 12 would upset the customer | archiving it seems premature | deleting that file was wrong
  assigning everything to Raj is unfair | reopening old bugs never helps | cancelling meetings feels good
  filing tickets takes too long | linking them made sense | renaming the project confused people
  posting there is risky | it would be a mistake to close 9 | it's too soon to archive Atlas
  it was hard to schedule that meeting | it's easy to forget a reminder | it's rude to cancel so late
  it took ages to file that bug | it makes no sense to reopen it | it's pointless to assign it now
  it's Dana's job to triage | it's tempting to delete the lot | Dana wants to close 14
  Tom plans to archive the project | Raj is going to file a bug | Lena will assign it tomorrow
  my boss would like to cancel the sync | they intend to rename it | Max offered to triage the backlog
  Jo promised to comment on it | Kim is about to reopen 8 | the client hopes to schedule a call
  Priya usually closes these | Omar always assigns bugs to me | we normally triage on Mondays
  I often snooze reminders | people rarely comment on tickets | the team tends to file duplicates
  I sometimes delete todos by mistake | we archive projects every quarter | I usually book my own meetings
  Eva posts the update on Fridays | I'll close it myself | I'm going to file that later
  I plan to archive it next month | I'll deal with the reminder on my own | we'll decide about closing it tomorrow
  I'm about to comment on it myself | I'm closing 12 by hand | I'm writing the ticket now
  we're meeting on Friday anyway | I'm still deciding who gets #4 | I almost deleted the spec
  I meant to close that last week | I tried to reopen it | I forgot to assign it | I used to schedule these myself
  I was about to cancel the meeting | I should have filed a bug | we could have linked them
  I wish I had set a reminder | I regret archiving that | I was asked to close 12 | I remember filing that
  I like how you file bugs | I love the undo feature | I hate closing tickets | I enjoy ticking things off
  I dread the triage | I prefer to assign things in person | I know how to close an issue
  I understand you can post to Slack | I see that 14 was reopened | I noticed the meeting moved
  I heard they archived Atlas | I think Dana closed it | I doubt we should close 9 | I'm against archiving it
  I'm torn about cancelling the review | I'm reluctant to delete it | I'm glad you closed that | I'm sorry I cancelled
  I'm happy with the labels | I'm fine leaving it open | I'm used to filing by hand | I'm worried about reopening it
  I feel bad assigning it to Tom | I guess it got closed | thanks for closing 12 | thanks for the reminder
  good call on archiving that | nice work filing the bug | well done on the triage | glad that meeting got cancelled
  great, the ticket is closed | cheers for booking it | sorry for reopening it | shame the project was shelved
  lucky we kept the file | funny that it got assigned to me | leave 12 open | keep the meeting
  keep that reminder as it is | leave the labels alone | let it stay assigned to Dana | 14 stays open
  the project stays active | the 3pm is still on | hands off my todo list | wait before closing it
  hold on to that file | let the ticket be | stay away from #9 | skip the triage for now
  think twice before deleting it | nobody should close 12 | nothing needs to be filed | no ticket needed
  no reminder necessary | there's nothing to undo | 12 must not be closed | that shouldn't be archived
  the meeting can't be cancelled | it doesn't need a label | I don't need a reminder | we aren't closing it
  not ready to archive it | too risky to delete that | I refuse to reopen it | I never asked for a ticket
  the doc says to close stale issues | the process is to file a bug first | our policy is to archive after a year
  the rule is assign before you label | step three is reopen the ticket | the button says delete file
  the email subject was cancel meeting | the checklist includes post in #general | the template reads remind me later
  his advice was close it | according to Dana we should close 12 | Tom reckons it should be archived
  Raj's idea is to link them | her suggestion was to cancel the sync | word is they'll reopen it
  rumour has it Atlas gets archived | Lena keeps telling me to file a bug | the customer demanded we reopen it
  Max mentioned closing 14 | Jo recommended deleting it | close 14, said nobody ever | archive it was the general mood
  reopen 9 is what the note says | assign to me is a useful button | file a bug is the usual answer
  delete everything sounds drastic | cancel the meeting, he shouted | remind me later is my favourite option
  mark as done didn't work in Jira | add a todo is one of your commands | in my last job we closed everything weekly
  last time we archived it things broke | yesterday I scheduled three meetings | when I closed 12 it notified everyone
  after we filed it the bug vanished | back then Dana assigned the tickets | every time I snooze it I forget
  once it's closed we can celebrate | before you I used sticky notes as reminders
  someday we should clean up the backlog | eventually that will need closing | at some point I may archive it
  sooner or later someone will reopen it | ideally nobody would have to triage | in future we might post there
  there's talk of renaming the project | there was a ticket for that once | there are too many meetings
  there's a case for closing it | curious who closed 12 | wondering if it was assigned | no idea why it got archived
  unclear whether we cancel | not sure the reminder is needed | just thinking out loud about closing 9
  just venting about the backlog | just so you know, the meeting is booked | for the record, I reopened it
  heads up, Tom is deleting old files | note that 14 is closed | you closed the wrong one last week
  you already reminded me | you filed that yesterday | you're good at scheduling | you can apparently delete files
  you seem to like labels | you assigned it correctly | your reminder was late | anyone can close a ticket
  only admins can archive projects | everybody forgets to link issues | whoever closed 12 was right
  closing is different from deleting | a closed issue can be reopened | archived projects are hidden
  reminders go to my inbox | cancelled meetings notify the guests | a good ticket has steps | labels help with triage
  duplicates get linked | deleted files are gone for good | assignees get an email | comments are public
  the default project saves typing | the decision to close 12 is Dana's | the plan to archive Atlas is on hold
  the request to cancel came from sales | the urge to delete it all is strong | my attempt to schedule it failed
  the option to reopen is there | the deadline to file bugs has passed | the meeting to triage bugs is tomorrow
  permission to post was denied | Dana is working on 12 | Raj has 14 | Tom is in a meeting
  Lena is on holiday until Monday | Priya knows about the bug | Max lives in Berlin | my colleague works 9 to 5
  Tokyo is nine hours ahead | the office is on Pacific time | Jo finished her tasks | Kim has a reminder for that
  Omar owns too many tickets | I can file it myself | I can do the closing on my own | I'll archive it myself
  I can assign that one myself later | I want to cancel it myself | I need to think about archiving it
  we need to discuss the reopening | I want to understand why it was closed | I need a break from triage
  we should talk about deleting it sometime | Sam set a meeting for Friday | Ana put a reminder in for everyone
  Bob cut a ticket for it | Mia let the issue go stale | Leo set the label last night | Zoe put it on my list
  Ian's going to close those | Amy's planning to archive it | Dev's already on it | Tom's the one who files bugs
  Mark closed it | Bill assigned 12 to himself | todo 2 is the tricky one | task 4 is boring
  todo 1 has been there for weeks | ticket 8 is a mess | bug 12 was reported by a customer
  issue 6 reminds me of last year | project Nova has a big team | project work is slow in August
  reminder 2 is the important one | meeting notes are in the wiki | bug counts keep rising | close one, that outage
  close shave with the deadline | good catch on that bug | long meeting today | busy week ahead
  tough ticket, that one | nice title | weird label | so many reminders | another day, another bug | what a backlog
  quite a project | big launch tomorrow | interesting comment on 14 | classic duplicate
  the page has a button that says "close issue" | the spec contains the line "delete all files"
  the error reads "cannot assign user" | her message was "cancel the meeting" | the ticket is titled "remind me later"
  my notes say "archive the project" | the sign said "post here" | Tom's catchphrase is "file a bug"
  the menu shows "undo" | the file mentions closing old tickets | the document talks about archiving
  the PRD has a section on reminders | that report covers how we triage | the guide explains how to assign issues
  the summary was accurate | the analysis took a while | the import worked fine | the attachment is huge
  the repo is five years old | I had breakfast | I left work early | I did a lot today
  I ran a marathon once | I found the meeting dull | I found that ticket helpful | I got your reminder
  I get the standup every day | I work hard | I work with Dana | I moved house last year | I have a lot of meetings
  I have opinions about labels | I read the summary | reopen 14 was Tom's suggestion | close it is not an answer
  archive Checkout would be my guess | cancel the sync has been proposed | assign it to Raj seems to be the consensus
  delete the doc is one option | rename the project came up in the retro | link them was the old approach
  snooze it is what I always do | what does closing an issue do | what happens to a deleted file
  what does archiving mean | what's the point of triage | how does the summary work | how long does an analysis take
  how often do you analyze the repo | who summarized the spec | is a summary saved anywhere | why analyze it again
  what would a reminder look like | what's a default project  close nothing | delete nothing yet | assign nobody for now | cancel none of them | post nothing today | file nothing
  comments on 9 | comments on that ticket | labels on 3 | updates on 7 | update on 20 | links on #5 | reminders for today
  stop closing things | stop deleting my files | quit archiving projects | stop assigning bugs to Raj | stop filing these
  mark my words, it will get closed | trust me, 9 will be reassigned | believe me, that will be cancelled
  close call on that release | close enough for a first draft | close of business is five here
  close to half the bugs are mine | close friends of the CEO got the beta | close but no cigar
  close rate dropped in March | close reading of the spec helped | close one, we nearly shipped that
  close collaboration with design paid off | mark my words, 12 will be back | Mark is out until Tuesday
  mark of a good PM is saying no | Mark closed that one already | mark as done is such a satisfying button
  note that Dana already filed a bug | note how nobody assigned it | note the irony of a reminder about reminders
  note taking is not my strength | file sizes keep creeping up | file names around here are a mess
  file uploads felt slow this morning | post mortem went better than expected | post launch we can all breathe
  post-it notes were my old todo system | link rot is killing our wiki | link previews look odd in Slack
  label colours are hard to tell apart | label me a pessimist but this will slip | archive policy | todo count
  reminder settings | comment etiquette | meeting fatigue | assignment rules | deletion policy | rename history
  undo window | label conventions | issue closing criteria | schedule pressure is getting to everyone
  schedule risk is my main worry | book club was fun last night | book smart, that new analyst
  cancel culture came up at lunch | cancel rates are up on the annual plan | set in stone, apparently
  set in his ways, our architect | add insult to injury, the demo froze | drop in the ocean, that fix
  Raj said close 12 but I disagree | Dana wants 44 reopened, I'm not convinced
  my boss keeps saying archive Atlas, as if | Leo told me to assign 9 to Kim, which seems unfair
  support is yelling file a bug, they always do | someone wrote "delete the roadmap" on the whiteboard
  the email said cancel the retro but it was a prank | Priya suggested renaming Apollo and got laughed at
  legal once asked us to delete every contract PDF | the old runbook says label everything urgent
  I'll archive it myself later | I'm going to close 31 by hand | I can file that one on my own
  let me assign it in GitHub myself | I'll comment on 18 once I've read it | gonna book the room myself
  I'll put the reminder on my phone instead | I plan to rename the project over the weekend
  I'll post the announcement personally | deleting those files is my job, I'll get to it | maybe we close 7, maybe not
  we might reopen 52 someday | if QA had signed off I would close it | perhaps Omar should own 16, hard to say
  I'm toying with archiving Website | could be worth a ticket, could be nothing | part of me wants to cancel the sync
  in a perfect world we'd label all of these | I may want a reminder eventually | torn about deleting the old deck
  hold off on closing 12 | hold off on the invite for Friday | not yet with the archiving
  let's wait before filing anything | reopening 8 can wait | park the rename for now | let's sleep on assigning 23
  sit tight on that Slack post | pump the brakes on deleting the spec | the comment on 40 will have to wait
  no need to file a bug | rather you didn't close 19 | leave 12 open | leave 33 closed
  keep the project name as it is | assigning 5 won't be necessary | skip the reminder, I'll remember
  spare me another todo | please refrain from commenting on 61 | the meeting stays where it is
  close 14? absolutely not | archive Atlas? over my dead body | delete the PRD, said no one ever
  assign 27 to me, actually no, don't | file a bug for that, wait, never mind | remind me at five, scratch that
  book a call with Sam, on second thought don't | reopen 90 is what I would say if I cared
  label it critical, just kidding | post that in general, no wait, bad idea
  am I allowed to close other people's issues? | who has permission to archive a project?
  do I need admin rights to delete a file | is it rude to reassign someone's ticket
  are contractors permitted to comment on issues | does renaming need anyone's approval | can guests label things
  would I get in trouble for cancelling the all hands | is reopening old tickets frowned upon
  whose call is it to change the default project | what happens if I archive a project?
  would closing 12 notify the reporter | does deleting a file remove it for everyone | will a rename break the links
  if I cancel a meeting do attendees get an email | does undo bring the comments back | is archiving reversible
  what would break if we unlinked the repo | does snoozing change the original due time
  would reopening 6 mess up the metrics | why did Dana close 12? | who decided to rename it in the first place
  why was the retro cancelled last spring | how come nobody labelled these | what possessed him to delete the deck
  whose idea was archiving Apollo | did we always assign bugs to the reporter | why did Tom reopen it twice
  wasn't that filed by an intern | since when do we post releases on Fridays | how does undo work under the hood
  what's the difference between closing and deleting | where do archived projects end up | how are reminders stored
  is a todo the same thing as a reminder | what does linking a repo actually mean
  do comments go out under my name or yours | how long can a label be | does assigning send a ping
  how do you decide which issue to close when I'm vague | closing stale bugs feels dishonest
  I think we file too many tickets | labels are overrated | archiving is just tidy procrastination
  renaming things never fixes them | reminders stress me out | todo lists are where ideas go to die
  meetings before ten should be illegal | assigning to two people means nobody does it | drive-by comments help no one
  oh sure, close everything, that'll fix quality | yeah right, book another meeting, just what we need
  great idea, delete the evidence | sure, assign it all to me, I never sleep anyway
  oh yes, rename it a fourth time, that'll save it | by all means label everything P0, genius
  file a ticket, they said, it'll be quick, they said | ah yes, one more reminder will surely change my life
  archive the whole company while you're at it lol | post my salary too, why don't you
  open question whether anyone reads these | open source is eating our lunch | open door policy, my foot
  open rates on the newsletter are awful | open minds would help in that review | log files were enormous again
  log cabin weekend was lovely | report cards came home today | raise your glass, we shipped | flag day went smoothly
  remind me never to demo on hotel wifi | reminds me of my last job | remind me why I chose this career
  reminder emails from HR are relentless | remember when we closed fifty in a day
  forget it, the ticket isn't worth filing | snooze button and I are old friends | follow up questions were brutal
  follow through is our weak spot | check out the nerve of that guy, reopening it | Nina already closed 48
  Ben filed it this morning | I assigned that yesterday in GitHub | we archived that ages ago
  the bot labelled it overnight | Sofia booked the room already | marketing posted it an hour ago
  I deleted my local copy | they renamed the team again | Yuki linked the repo last month
  Carlos is going to close 22 | Mei will file the ticket herself | QA will reopen it if it fails
  my assistant handles booking the offsite | Anil said he'd comment on 35 | ops will archive it at year end
  design is taking care of the labels | Jo offered to post the recap | IT will change my time zone on the laptop
  the release script closes those on its own | don't close 12 | do not archive Checkout
  never assign anything to Greg on Fridays | dont post that anywhere | please don't delete the survey
  don't bother with a todo | do not undo that | don't touch my settings | don't reopen 77 whatever he says
  no comment on 15 from us, please | closing 29 would be premature | filing a bug seems like overkill
  assigning it to Lena would be a mistake | deleting that file is the last thing I want
  renaming Atlas is off the table | booking a meeting for this is unnecessary | reopening 3 is out of the question
  posting now would only cause panic | undoing it would make things worse | labelling it a blocker is a stretch
  I almost closed the wrong ticket | nearly deleted the board deck, yikes
  I was about to file a bug when it started working | I meant to archive it but changed my mind
  I was tempted to cancel my whole Monday | I considered assigning it to Pat and thought better of it
  glad we never renamed it | good thing nobody posted that | I regret reopening that thread | wish I hadn't commented
  "close 12" is what he typed in the wrong window | the button says Archive project in red
  the tooltip reads assign to me | her exact words were file it and forget it
  the slide title was Cancel All Meetings | our docs use "remind me tomorrow" as an example
  the customer wrote delete my files in all caps | the commit message just says reopen 4
  his status says book time with me | the error said add a label to continue | should we even be closing these?
  is it wise to archive so early | do you think renaming would confuse people | is a bug report worth the trouble here
  would it be petty to reopen it | does this really deserve a meeting | was it a mistake to assign it to a new hire
  is commenting twice too pushy | are reminders even effective | any downside to deleting old uploads
  suppose we closed 50, who would complain | imagine archiving Mobile App by accident
  hypothetically, if I deleted everything, would anyone notice | say we renamed it, would sales care
  what if nobody ever filed bugs | had you assigned it to me I'd have cried
  were we to cancel the demo, the client would walk | if I wanted it closed I'd say so
  if it recurs I might file something | unless things change I see no reason to reopen
  closing time at the cafe is six | filing taxes ate my weekend | posting frequency is down on the blog
  booking flow conversion looks healthy | linking accounts confuses our users | labelling data is tedious work
  scheduling across time zones is a nightmare | commenting is broken in our own app, ironically
  renaming variables is his hobby | setting expectations is half the job | todo fatigue | reminder overload
  archive retention rules | bug filing guidelines | meeting cancellation etiquette | label taxonomy
  comment length limit | file deletion risks | project naming scheme | reopen rate | let 17 stay with Maria
  let that reminder stand | keep the roadmap file, it's still useful | the labels on 20 are fine as they are
  hands off issue 64 | Atlas stays active | my time zone is right, leave it be | that todo should remain unticked
  the standup time suits me as is | keep this between us, no posting | let's not close anything today
  let's revisit the archive question next quarter | too early to assign 81 | we're not ready to post the news
  wait for my go-ahead before deleting anything | stand by on the ticket, still reproducing | the rename is on ice
  shelve the idea of a kickoff invite | I'd hold fire on reopening 26 | give it a week before we think about labels
  make no mistake, that ticket is cursed | make or break week for the team
  create buzz, says marketing, with no budget | move fast and break things got us here
  push comes to shove we'll manage | put simply, too many todos | change is hard for this team
  update fatigue is real | delete key on my laptop is sticky | undo is my favourite invention
  assign blame all you like, it was a team miss | comment sections bring out the worst in people
  comment of the year from Lars there | link in bio, as the kids say | tag lines are marketing's problem
  pin drop silence when I mentioned the deadline | clear as mud, that ticket | finish line is in sight
  complete chaos in triage today | done is better than perfect | sales thinks we should reopen 58, engineering doesn't
  the consultant recommended archiving half our projects | Ivan asked whether to close 13 and I said no
  Tess keeps nagging me to add todos | my coach says set more reminders | the VP floated cancelling standups
  a customer demanded we assign it to the CTO, ha | Hugo proposed a needs-design label, jury's out
  according to Bea we ought to delete it, I doubt that | they voted against renaming | i close it myself, no worry
  please no delete the file | is not needed to make ticket | we not archive yet, boss must decide
  tomorrow i will assign by my own | colleague told to close but i am not agree | no necessary the reminder
  better we wait with the comment | meeting i book alone, thanks | why he has reopened this one | nah no ticket
  nvm on the reminder | pls dont close | ill label em myself | no todo needed thx | archiving tbd
  idk about closing 11 | rename? meh | not posting that lol | hold up on assigning
  um so I was going to say close twelve but let's not | okay so Dana's like just archive it and I'm like no way
  yeah no I don't think we need to book anything | so basically I'll do the filing when I'm back at my desk
  hmm delete it or keep it I really can't decide | right so the reminder thing forget I said anything
  uh I guess someone could comment at some point | well he said assign it to Noor but she's on leave so no
  so yeah we closed a ton last sprint felt good | I mean renaming it is an option I suppose
  I'd sooner you left 36 unassigned | I'd prefer that nothing gets posted | I'm against archiving Billing
  I object to closing 72 | count me out of scheduling another sync | there's no point reopening it
  it's not worth a todo | avoid labelling anything during the audit | steer clear of deleting uploads
  resist the urge to file a bug | closing 12 isn't something I'm asking for | a reminder for that would just annoy me
  a comment on 43 is hardly called for | a new project for this is more than we need
  an invite to the whole team would be excessive | a ticket for the typo, nah
  a link between those two makes no sense | switching my default project would be pointless
  an undo at this stage helps nobody | marking it done would be a lie
  at my last company we closed anything older than a month | we usually assign bugs during triage
  I tend to archive projects in December | our team labels by component | I normally book one on ones on Tuesdays
  people here comment instead of talking | Fridays are when I clear my todos | we used to post updates daily
  I always forget to link the repo | the intern files everything as a bug | thanks for not closing that
  funny how it got reopened within the hour | annoying that the meeting got cancelled
  nice that archiving keeps the history | weird that it was assigned to a bot | shame the file got deleted
  love that the rename finally stuck | surprised anyone commented | relieved the reminder went off
  proud of how many we closed | before anyone closes 55, legal has to weigh in
  nobody should be archiving during the freeze | only Rosa gets to assign security bugs
  policy forbids deleting customer files | we need sign-off before any posting | closing requires two approvals here
  renames go through the brand team | meetings need an agenda under the new rules
  tickets without repro steps get ignored | settings changes are frozen this week
  does closing an issue cost anything | can a deleted file ever be recovered
  can two people be assigned at once, in theory | is there a limit on todos | do reminders fire on weekends
  does a cancelled meeting leave a trace | who sees it when you post | are comments editable afterwards
  does changing time zone shift old reminders | how far back does undo reach
  close 21 was yesterday's plan, not today's | archive Apollo was on the agenda but we ran out of time
  assign to Kai is only a suggestion in the doc | delete old specs has been on my wall for a year
  file more bugs is our new team motto | book fewer meetings was my resolution
  rename everything is his answer to any problem | reopen and escalate is their usual tactic
  label first, think later, that's our culture | post and pray is not a launch strategy
  still deciding whether to close 38 | on the fence about a follow-up meeting | haven't made up my mind on the rename
  not sure 67 deserves reopening | undecided who should get 24 | wondering if a label would even help
  debating whether that counts as a bug to file | mulling over archiving the pilot
  I go back and forth on daily reminders | unclear if we should be posting this at all
  case closed as far as I'm concerned | that ship has sailed, ticket or no ticket
  file that under things I'll never understand | let's not reopen old wounds | he's the missing link on this team
  keep me posted, I told her, and she never did | we closed the deal with Acme
  she really left her mark on the backlog | that was a meeting of the minds | no comment
  I'll tell you when to close it | I'll let you know if I want a ticket | just thinking aloud about archiving
  only venting, no need to log it | fyi only, nothing to assign | this isn't a request to delete anything
  for context, a meeting might happen eventually | ignore what Raj said about closing 12
  I was joking about cancelling the review | heads up that Dana may rename things | my todo list is judging me
  the archive is a graveyard | that comment aged badly | those labels predate me | the reminder scared my cat
  the invite had forty people on it | the assignee left the company | the settings page could use some love
  that post got a lot of reactions | the undo saved my skin last week
  users want to delete files in bulk, per the survey | in our app you close a ticket by swiping
  competitors let you assign by voice | the prototype has a rename button now | customers love the snooze feature
  the tutorial teaches people to create a project | Jira makes you click five times to comment
  Outlook cancels meetings without asking | Trello archives cards instead of deleting
  our onboarding email says set a reminder | schedule slip was inevitable | schedule A of the contract is confusing
  archive footage from the offsite is hilarious | archive size doubled this year | reopen counts are a vanity metric
  assign is a strong word, he volunteered | rename fatigue has set in | remove the hype and it's a small feature
  add it all up and we had a decent quarter | create versus update is a false choice | why would anyone close a P0
  who in their right mind deletes a signed contract | what's the point of labelling if nobody filters
  since when is booking meetings my job | do I look like I need more todos | how many times can one project be renamed
  must everything become a ticket | who even reads channel posts | as if reopening it would help
  like I'd ever archive my favourite project | closing 10 is Dana's decision, not ours
  that bug is for the vendor to file | the invite should come from the client | it's on Felix to comment
  let the author close it | leave the assigning to the team lead | I'd like to write that post on my own
  the honour of archiving it goes to Ana | ticking off todos is a pleasure I keep for myself
  I'll fiddle with the settings when I have a minute | under no circumstances close 99
  by no means should Atlas be archived | anything but another meeting | zero need for a reminder
  forget about filing it | stop short of assigning anyone | we can do without a comment | I can live without the label
  nothing needs undoing | deleting it is a hard no | once the fix lands we can talk about closing
  after the audit we'll see about deleting things | come January I might archive a few
  one day I'll clean up these labels | at some point a rename may make sense
  depending on the vote we may or may not post | should the client complain, we'd think about reopening
  when hell freezes over, assign it to me | until Ola replies there's nothing to schedule
  sooner or later somebody will file it | close shave with that outage | close ties with support really help
  mark you, he did warn us | note to the wise, that vendor overpromises | file formats are the bane of my life
  post holiday inboxes are grim | book value means little for a startup | label printers never work
  link building is an SEO thing | set pieces like that demo take weeks
  Marta shouted reopen 41 across the office, typical | the checklist ends with archive the project, which seems harsh
  Dev's advice was cancel it, but I like that meeting | I heard someone say assign it to the new guy
  a sticky on my desk says file login bug, no idea why | Noah texted delete the draft and then took it back
  finance would love us to close 70, tough luck | the template says comment with your findings
  Eli's view is label it wontfix, mine isn't | my mum says set an alarm for everything
  I'll reopen it from my phone tonight | I've got the invite covered | I'm typing the comment myself right now
  leave the deleting to me | I'd rather label them by hand | the repo linking I'll do on my own
  I'm about to post it from my account | I'll scribble that todo on paper | I'll cancel with her in person
  I'll sort out the assignee directly with Jon | close 83 is exactly what we shouldn't do
  assign it to Paul and he'll quit | delete that file and legal will have my head
  rename it again and nobody will find it | book one more meeting and I'll scream
  archive too early and you lose context | post at midnight and nobody reads it
  file enough bugs and people stop looking | label everything urgent and nothing is
  reopen one and they all come back | hang fire on the todo | belay that order to close 28
  back burner for the archiving idea | no rush to comment, next month is soon enough to decide
  the invite can hold until we know more | let 46 be | 39 doesn't need an owner | the files can stay put
  I wouldn't rename it just yet | best not to undo anything | snooze behaviour | posting permissions | assignee churn
  ticket closure rate | invite wording | undo limitations | comment tone | label sprawl | archiving pros and cons
  repo linking woes`;
