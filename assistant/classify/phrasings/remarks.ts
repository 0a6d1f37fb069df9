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
  mark my words, it will get closed | trust me, 9 will be reassigned | believe me, that will be cancelled`;
