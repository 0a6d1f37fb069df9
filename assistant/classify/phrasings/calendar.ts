export const calendar = {
  calendar_today: `
    are there meetings with Jo on the books today | when does my first meeting start today | what am I in for today
    what's in the diary today | how's my afternoon looking | who have I got calls with today | lay out my day
    anything else on before I log off | today's lineup | what's on today | what does my day look like
    what have I got today | today's schedule | any meetings today | what's my agenda for today
    how's my day shaping up | read me today's calendar | do I have anything on this afternoon
    what's planned for today | am I booked this evening | what appointments do I have today | run me through my day
    who am I meeting today | which meetings I have today | is there anything on my calendar tonight
    what's happening today on my calendar | calls today | what's left on my calendar today | tell me today's events
    check my calendar | open my calendar | what's my schedule | what are my plans today
    anything else scheduled for the rest of the day | lay out today for me | do I have a meeting with [Dana] today
    what time are my meetings today | is my day packed | when do my meetings end today
    what's on the books this morning | list today's appointments | just sat down, what meetings await
    how many calls have I got today | what's the damage today, meeting wise | anything in the diary this morning
    where do I have to be today | my day at a glance | what time is my first meeting today | what's today got in store
    how slammed am I today | who's on my dance card today | what's on the docket today | today's calendar
    cal today | whats on the docket today | who am i seeing today | todays mtgs | calender for today pls
    walk me through today's calls | what am I booked into this afternoon | which appointments I am having today
    um what's in the diary today | just sat down, could you run through today's meetings | any calls after lunch
    where do I have to show up today | rest of the day's events | anything booked tonight
    what have people put on my calendar today | my itinerary for today | got any syncs this morning
    how's the diary between now and end of day | what's my last call today | who's got me today
    run of show for my day`,
  calendar_agenda: `
    what's on for Tuesday | tomorrow's meetings | is there a meeting with Kim coming up
    what's in the diary for Wednesday | how is next week shaping up | what have I got lined up tomorrow
    who am I seeing on Thursday | lay out the rest of my week | anything on the 18th
    what was on my calendar last Friday | what's on my calendar for March 3rd | what do I have on Friday
    what does next week look like | anything scheduled for the weekend | read my schedule for Monday
    do I have anything on the 14th | what events are on my calendar this week | check my calendar for next Tuesday
    what's planned for tomorrow morning | what am I doing on Saturday | is [the dentist] on my calendar
    when is my [doctor's appointment] | what time is [the design review] | did I put [the offsite] on my calendar
    when is my meeting with [Priya] | do I have [lunch with Sam] on my calendar for Thursday
    is there an event called [planning] next week | what day is [the board meeting] | tell me about my events in June
    my week ahead | list my appointments for the next three days | what was on my calendar yesterday
    what meetings did I have last week | show me the diary for the 21st | are there any meetings on Wednesday
    which appointments I have next month | give me my agenda for the week | have I got plans tomorrow night
    what's booked between 1 and 4 on Thursday | upcoming events | look up April 9 in my calendar
    what have I scheduled for the first of May | let me know what's in my planner on Sunday
    where is Friday's meeting | who's attending tomorrow's [sync] | details of the [kickoff] event
    how does tomorrow look | trying to plan ahead, what's Thursday like | walk me through next week's meetings
    anything in the diary for Monday | what's lined up for the rest of the week | what's my first meeting tomorrow
    is the [budget review] still on for Friday | agenda for the 9th | what's happening on my calendar on Saturday
    what time is my meeting with [Roger] on Tuesday | are there meetings scheduled between 2 and 5 tomorrow
    tell me what I have going on March 20 | do I have an appointment next Wednesday | how is Thursday looking
    how's next week | what's Friday like for me | how busy is my Tuesday | what's tomorrow got in store
    Friday schedule | Monday's agenda | what's on the cards for Thursday | what's on the docket next week
    what am I up to tomorrow | give me the lay of the land for Wednesday | remind me when [the review] is
    remind me what time [the demo] starts | remind me what's on tomorrow
    cal tmrw | whats in the diary thursday | who am i seeing monday | next weeks mtgs | calender for the 14th
    walk me through tomorrow's calls | what am I booked into Friday afternoon | which appointments I have on Tuesday
    um what's lined up the day after tomorrow | planning a trip, could you list my events for next week
    week ahead on the calendar | tomorrow's lineup | anything booked this weekend | meetings from Monday to Wednesday
    itinerary for June 9 | next three days of events | how does thurs look | what do I start with tomorrow
    upcoming week's appointments pls | what's pencilled in for Friday | any calls on the first of the month`,
  next_meeting: `
    what am I walking into next | when do I have to hop on a call | how long have I got before I'm needed
    who's up next | what's after this meeting | am I late for something | what's my next meeting | next meeting
    what's next on my calendar | how long until my next call | who am I meeting next | when's my next appointment
    what's my next event | what's after this | do I have a meeting soon | how much time before my next meeting
    where's my next meeting | what time does the next call start | anything starting shortly
    am I supposed to be in a meeting right now | which meeting is up next | link for my next call
    when do I have to be somewhere | what's the first thing coming up in my diary | next up?
    how many minutes till the next one starts | who's in my upcoming meeting | what is the nearest meeting
    tell me my next engagement | have I got time before my next call | what meeting is on now
    can I grab a coffee or is something about to start | who have I got next | how soon is my next thing
    when am I on next | what's the upcoming call about | time until next meeting | next appointment
    what's coming next in my diary | what's up next on the calendar | who's next | what's my next thing
    when's the next one start
    next mtg | where do i need to be next | who am i talking to next | how long have I got before the next call
    nxt meeting when | am I supposed to be in a call right now | what's up after this one
    when begins my following meeting | um when's my next thing
    I'd love to grab a coffee, how soon is my next meeting | minutes till next call | am I late for a meeting
    next on the diary | is a call about to start | countdown to my next sync | soonest appointment
    who's up next on my calendar | what do I dial into next | is one of my meetings under way
    when do I have to hop on again`,
  find_free_time: `
    when have I got a clear hour | where's there some breathing room tomorrow | could I fit a call in on Tuesday
    is my Friday afternoon open | I need a quiet block this week, when is one | any white space in my diary
    when is the earliest I'm not booked | am I free at 3 | am I available on Friday afternoon
    do I have any gaps tomorrow | when do I have an opening this week | find me a free half hour
    what's my availability next week | is Tuesday at 10 open | any free slots today | when could I squeeze in a call
    do I have time for lunch tomorrow | where's the white space in my week | when am I not in meetings
    find a slot for a 45 minute chat | is my afternoon clear | what times work for me on Thursday
    when's my next break | have I got a spare hour on Monday | am I busy at 2pm tomorrow | show my open time
    which hours I am free today | look for a window on Wednesday | is anything blocking 4pm | when could I meet Dana
    what's my longest free stretch | could I do 11 on Friday | suggest a good time for a workshop
    earliest time I'm available | how much free time do I have today | free time tomorrow | when is my calendar empty
    someone wants an hour with me this week, when can I do it | any breathing room on Thursday
    do I have a hole in my calendar before lunch | when's a quiet spot tomorrow | would 3:30 work for me
    am I open Monday morning | what slots could I offer a customer next week
    free tmrw? | got a window thursday | where can I squeeze in 45 min | any daylight in my calendar today
    availabilty friday | is 2pm clear | when's my first open hour | when I am not occupied on Monday
    um do I have a spare half hour | a candidate wants to chat, could you see when I'm open next week
    any breathing room Wednesday | white space this week | could I do 11 tomorrow | what times can I offer for Tuesday
    room for lunch today? | longest clear stretch tomorrow | unbooked slots pls | need two quiet hours, when
    is Friday morning wide open | when could I slip out for an errand | holes in my schedule | does 4:30 work for me`,
  meeting_load: `
    how much of my week is eaten by calls | am I drowning in meetings | add up my meeting hours
    do any of my calls clash | is this week worse than last for meetings | what percentage of my day is booked
    how slammed am I on Wednesday | how many hours of meetings do I have | how meeting heavy is my week
    am I double booked | any clashes in my calendar | which day has the most meetings
    how many meetings do I have this week | what share of my week is calls | am I overbooked
    do any of my meetings overlap | how bad is next week for meetings | what's my busiest day | meeting load
    how much of last week went on meetings | count my calls this month | time spent in meetings
    break down my meeting time by day | are there scheduling conflicts tomorrow | how many back to backs do I have
    is my calendar overloaded | which day is lightest | how long am I in meetings today | calendar stats
    do I spend too much time in meetings | feels like all I do is meetings, how many hours is it
    is this week worse than usual for calls | tally my meetings for the month | have I got two things at once anywhere
    how booked up am I this week | what percentage of my time is meetings | how packed is next week
    mtg hours this week | any double bookings | meetng load | how much of my life goes to calls
    which day is the heaviest | how many hours I sit in meetings | um are any of my calls overlapping
    I feel wiped out, could you total last week's meeting time | clashes this week? | tally my calls by day
    how slammed am I Thursday | is this week meeting heavy | percent of my week in syncs
    am I meant to be in two places at once | lightest meeting day | calendar overload check | add up my time on calls
    how wall to wall is tomorrow | do any invites collide | how bad is the meeting tax this week`,
  schedule_meeting: `
    add [lunch with Dana] to my calendar for Friday | reserve a meeting room for Monday at 2
    grab half an hour with Lee on Tuesday | get Dana and me in a room on Friday at 2
    throw a catch-up with Sam on the calendar for Monday | hold 3 to 4 tomorrow for [interview prep]
    line up a demo with the client next Wednesday | put some time in with Kim at 11
    set a 1:1 with Marco for Thursday morning | add [dentist appointment] to my calendar on Friday at 3
    put [lunch with Sam] on my calendar for tomorrow | create an event called [Planning] on Monday
    add an event to my calendar | book a call with Priya next week | set up a meeting with Tom at 10
    arrange a sync with the design team on Thursday | get me 30 minutes with Lena tomorrow
    I need a meeting with Raj on Tuesday | schedule [a demo] for the 14th at noon
    mark my calendar for [the offsite] on June 3 | put [Mum's birthday] in my diary for March 9
    make an appointment for [a haircut] on Saturday | new calendar event [sprint review] Friday 2pm
    block off Wednesday afternoon for [writing] | hold 9 to 10 tomorrow for [interviews]
    reserve an hour on Monday for [deep work] | invite Dana and Jo to [a kickoff] at 4
    throw [a catch-up] on the calendar with Max | grab time with Noor on Friday | set up a one on one with Kim
    organise a meeting | I want to schedule a meeting | enter [the conference] in my calendar for May 5
    save [dinner with Alex] to my calendar at 7pm | fix a meeting with Omar for tomorrow 11
    plan [a retro] for next Thursday | set an event for Tuesday
    I have [a doctor's visit] on the 8th, add it to my calendar | slot in [a review] at 3
    book a meeting room for 2pm | make a calendar entry for [the launch party] | add a meeting with Ben to my schedule
    put a recurring [team sync] on Mondays at 9 | stick [gym] in the calendar at 6
    create a meeting for tomorrow at 1 with Eva | note [the school play] on my calendar for Thursday evening
    Dana and I need to talk, put 30 minutes in for tomorrow | get everyone together on Friday at 10 for [planning]
    carve out Thursday morning for [roadmap work] | let's meet with Tom on Monday at 2
    calendar [the vendor call] for Wednesday at 9 | send Priya an invite for 3pm
    set up [a customer interview] on the 17th | add to calendar [team dinner] Friday 7pm
    I'd like to put [a check-up] on my calendar | book me in with Raj for half an hour
    I need half an hour with Dana on Friday | Tom and I should meet tomorrow at 3, book it
    we need a [kickoff] on Monday at 10 | get something in the diary with Raj for Tuesday
    lock in 2pm Thursday with Lena | ring-fence Friday morning for [planning] | sort out a call with Priya at 4
    whack [a demo] in for Wednesday at 11 | I'd like a slot with Max next Monday | fence off 1 to 2 for [lunch]
    find time with Jo tomorrow and book it | [dentist] Thursday at 9, put it in my calendar | line up a chat with Kim
    meeting with Omar tomorrow 10am | stick an hour in with Eva
    pencil in Dana for Thursday at 3 | grab 30 min with Omar tomorrow
    get something on the books with Mei next Monday at 10 | I need an hour with Raj on Friday about [pricing], book it
    throw [a kickoff] on the calendar for Tuesday 2pm | shedule call w ben 4pm
    hey, can you send Lena an invite for Wednesday at 11 | carve out tomorrow afternoon for [deep work]
    hold 9 to 10 on Monday for [interview prep] | please to fix a meeting with Carlos on Thursday 15h
    um set me up with Hannah at two tomorrow | let's huddle with Kim and Jon at 4, send the invite
    lock in [the quarterly review] for June 12 at 1
    Would you kindly arrange a catch-up with Sofia on Friday morning? | slot a 1:1 with Theo in at 3:30
    the client wants to talk, put a call in for tomorrow at 9 with amy@example.com
    stick [lunch with Paul] in my diary Wednesday noon | line up a sync with Aisha about [the migration] Monday at 2
    reserve Friday 4pm for [demo day] | get Nina and me together tomorrow at 10
    invite Felix to [a postmortem] today at 5 | mtg with zoe tues 11 pls
    organise [a brainstorm] with Ivan and Ada Thursday at 1 | I want face time with Greg Monday at 9, calendar it
    put time on Maya's and my calendar for tomorrow at 4 | squeeze in 15 minutes with Leo at 12:45
    pop [physio] on my cal for the 8th at 8am | spin up a zoom with Tariq at 3 today
    we should talk this through live, book Erin for Friday at 10 | block off Wednesday morning for [planning]
    make an appointment with Hugo next Tuesday 2:30 | tee up [a design crit] for Thursday at 11
    can u book me n Sana tmrw 1pm | convene Kofi, Jess and Luca on Monday at 3 for [go/no-go]
    morning! coffee chat with Wei at 10 tomorrow, add it to the calendar
    shoot out an invite for [backlog refinement] Tuesday at 9 | plan a 45 minute session with Olga on the 14th at 2
    calendar hold Friday 1-3 [writing] | fire off a meeting request to Pablo for noon tomorrow
    I'd like to sit down with Chloe Thursday at 4, set it up | new event [town hall] May 6 10am
    boook a meetign with Sven at 2 | rope Anya into a call tomorrow at 11 on [the rollout]
    fit [a dry run] into my calendar at 5 today | Diego is free Wednesday at 3 so take that slot for us
    nail down a check-in with Noor for Monday 8:30 | I must to meet Bruno tomorrow at 14, please create it
    get [the vendor demo] in the diary for next Friday at 11 | touch base with Tim at 4:15, make the invite
    protect two hours Thursday morning for [strategy] on my calendar | host [office hours] Tuesday at 4, put it in
    half hour with Elle re [hiring], Wednesday 10, book
    drop a placeholder on my calendar Monday at 1 for [budget talks]
    could we have a meeting put in with Yusuf on Friday at 9 | round up Bea and Amara for a quick call at 2`,
  cancel_meeting: `
    cancel my 10am | kill the 2 o'clock | pull Friday's demo from the diary | bin my catch-up with Lee
    the client dropped out, so scrap tomorrow's call | free up my morning by cancelling the sync
    axe the [planning] session | get me out of the 4pm | remove [the dentist] from my calendar
    delete the event on Friday | take [lunch with Sam] off my calendar | call off tomorrow's [sync]
    clear my calendar for Monday | scrap the 2pm | cancel my appointment with [Priya]
    erase [the offsite] from my schedule | get rid of my 10 o'clock | drop the [design review] meeting
    delete my next event | wipe all events on the 12th | I can't make [the retro], cancel it
    [the kickoff] is off, remove it from the calendar | kill the meeting with [Tom] | bin this afternoon's call
    clear my afternoon | delete that appointment | remove the calendar entry for [dinner] on March 3
    cancel all my meetings tomorrow | unbook [the demo] | take the [planning] event out of my diary
    ditch my one on one with [Kim] | delete [birthday party] from my calendar for June 5 | cancel that meeting
    free up my 4pm by cancelling it | withdraw the invite for [the workshop] | remove an event from my calendar
    axe Thursday's [standup meeting] | I'm sick, cancel my meetings today
    we no longer need the [sync], delete it from my calendar | pull the plug on Friday's [review]
    Tom can't come so call off our 3pm | scratch the 11 o'clock | nix my call with [Eva] | remove tomorrow's event
    strike [lunch] from my schedule | the 3pm isn't happening, take it out | tomorrow's [sync] can go
    I need the [review] cancelled | get me out of the 4 o'clock, cancel it | can the [retro] on Friday
    pull Monday's [planning] off the calendar | the [demo] should be cancelled
    we're skipping the [weekly] this time, delete it | zap my 9am | nuke the meeting with [Tom]
    kill my 2pm | nuke the [roadmap sync] from my calendar | Dana's sick, scrap our call tomorrow
    cancle the 4 oclock | hey, we don't need [the retro] this week, drop the meeting | bin Friday's 1:1
    please to annul my meeting of tomorrow 10h | um get rid of the three thirty
    Would you withdraw the invite for [budget review]? | axe the [kickoff] meeting
    could've been an email, ditch my 11am | the call with Omar is off, remove it
    free up my Thursday morning, cancel what's there | pull [the demo] from the calendar | scratch lunch with Mei
    can u cancel tmrws sync | I want the [planning] event gone | wipe this afternoon's meetings
    client bailed so delete the 5pm call | skip just this week's [team weekly], cancel that one
    unbook my session with Raj | nix the [vendor] call | morning! take down my 9:30
    [physio] isn't happening, clear it from my diary | zap the next meeting | release the calendar hold on Monday at 1
    we sorted it on chat, no need for the meeting with Lena, cancel | trash the [brainstorm] invite
    strike [town hall] from my schedule | flight's delayed, call off my noon | remvoe my meeting with Ben
    abort Wednesday's catch-up | pull the plug on today's [design crit] | my 10am can go, delete it
    unschedule the interview on Tuesday`,
};
