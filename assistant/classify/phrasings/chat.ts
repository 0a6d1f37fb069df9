export const chat = {
  post_message: `
    give #support a heads-up that [the fix is live] | broadcast to #all that [the office is closed]
    tell everyone in the design channel [the review moved] | put [demo at 3] in #sales
    fire off a Slack message to #ops: [rolling back] | shout in #launch that [we hit the target]
    tell #general that [the build is green] | send a message to #design saying [mocks are ready]
    announce in #launch that [we ship Monday] | let #support know [the fix is live]
    drop a note in #eng: [freeze starts at 5] | post my standup to #team | share my update in the team channel
    put [lunch is here] in #random | say [good work everyone] in #mobile | message the #ops channel: [rollback done]
    slack #sales that [pricing changed] | send that to #product | ping #qa with [ready for testing]
    broadcast [office closed Friday] to #general | post to Slack: [running five minutes late]
    notify the #growth channel that [the test ended] | publish this in #announcements
    write to channel #dev [please review the plan] | forward that to the design channel
    give #leads a heads up that [the date moved] | post a message in Slack | ask in #help [who owns billing]
    the team should know, post [demo moved to 3] in #product | shout out in #general that [Eva closed the deal]
    send #eng a message: [please update your tickets] | pop [back in ten] into #team | put my standup in #daily
    tell the support channel [we're investigating] | send [we are live] to the mobile channel
    send "[the demo is at 4]" to the team channel | post [notes are up] to the growth channel
    message the design channel that [the file is ready] | #general needs to know [the office is shut], post it
    get the word out in #eng that [main is frozen] | give #design a shout that [the review is at 2]
    blast [we hit the target] to #sales | I want #ops told that [the alert was false]
    put the word in #team: [pizza at 1] | relay [the fix is out] to #support
    drop [deploy is done] in #eng | give #sales a heads up that [prices change Monday]
    blast [office closed Friday] to #general | psot in #dev [freeze starts now]
    hey, let #support hear that [the patch is live] | shout in #wins [we signed Acme]
    please to write in channel #ops [server is restarted] | um say [running late] in the team channel
    Would you inform #leadership that [the launch is on track]? | ping #design with [need eyes on the new flow]
    throw my standup into #daily | broadcast [all hands at 3] on #company | loop in #legal: [contract draft is ready]
    I need #qa told that [build 42 is up] | pop a note in #random, [cake in the kitchen]
    fire off [rollback complete] to #incidents | ask #data [who owns the churn dashboard?]
    can u slack #growth [test is live] | put the word out in #product that [specs are due]
    #marketing should know [the blog is published], tell them | relay to #infra that [staging is down]
    shoot #mobile a message, [beta goes out tonight] | morning! greet #team with [happy Monday]
    update the #launch channel: [we're at 50 percent] | stick [retro moved to 4] in #squad
    notify #billing [invoices went out] | we hit the goal, so share [10k users] in #general
    send that over to #research | publish my standup in the #updates channel | warn #oncall that [traffic will spike]
    mesage #hr [forms submitted] | chime in on #feedback with [thanks all] | get [please vote on names] out to #brand
    flag in #security that [keys were rotated] | pass along to the #partners channel [demo is Thursday]`,
  what_did_i_miss: `
    what's been said in the channels since lunch | Slack digest | anything blow up in #ops today
    bring me up to speed on #design | what's the chatter in my channels | catch me up | catch me up on Slack
    I was away, what happened in chat | anything I missed in the channels | just back from holiday, fill me in
    what went on in #eng while I was out | did I miss anything | what's waiting for me in Slack | summarize my unreads
    I've been in meetings all day, what did people say | anything important in chat this morning
    what happened while I was offline | get me caught up on #product | recap the channels for me
    back at my desk, anything for me | what I have missed | what came in overnight on Slack
    give me the gist of my unread messages | tldr of Slack since lunch | I stepped out for an hour, what's been said
    anything happen while I was gone | what do I need to read in chat | missed messages
    I was on a flight, anything in Slack I need to see | too many unreads, what matters
    what's happened in the channels since this morning | been heads down, what did I miss in chat
    took yesterday off, catch me up | what was said in #launch while I slept`,
  whats_hot: `
    what's everyone talking about | what's trending in Slack | busiest threads today | what's blowing up in #eng
    where's the action in chat | which threads are most active | any big debates going on
    what's the buzz in #product | hot topics in my channels | what are people arguing about | top discussions today
    which channel is noisiest | what's getting attention in Slack | liveliest conversations
    what's the team discussing most | any heated threads | most popular thread in #design | what's causing a stir
    show the threads with most replies | what's big in chat right now | what's hot | Slack seems busy, what's it about
    what's got everyone going today | which thread is on fire | what's the big topic in #general
    anything lively in the channels | where's all the discussion happening`,
  find_mentions: `
    has anyone been asking for me on Slack | who's @-ed me | am I named in any threads
    any shout-outs or pings for me | where has my handle come up | who's trying to get hold of me in the channels
    did anyone tag me | was I mentioned anywhere | show my mentions | who pinged me on Slack
    has anybody at-mentioned me today | where did my name come up | any messages that mention me
    did someone ask for me in chat | who's been talking about [the outage] in Slack
    find Slack messages about [pricing] | has [the redesign] come up in any channel | look in chat for [refund policy]
    who tagged me in #design | any pings for me | my Slack mentions
    did anybody bring up [the migration] in the channels | threads I was called out in | somebody mentioned me?
    where was [Atlas] mentioned in chat | what did people say about [the launch] on Slack
    search the channels for [budget] | check Slack for mentions of [churn] | list the messages where I'm tagged
    has my name popped up in Slack | is anyone trying to reach me in the channels | who's tagged me lately
    anyone at me | any talk of [the pricing change] on Slack | show where I got mentioned`,
  set_channel_project: `
    tie this channel to [Atlas] | this channel is for the [Checkout] project
    link #mobile to the [Mobile App] project | make [Billing] the project for this channel
    map #web to project [Website] | tickets filed here should go to [Atlas] | set this room's project to [Growth]
    point #support at the [Helpdesk] project | in this channel default to [Payments] | bind the channel to [Search]
    clear this channel's project | disconnect #design from its project | change the project of this channel to [Atlas]
    route requests from #ios to [Mobile App] | associate this channel with [Checkout]
    this channel is about Falcon, wire it up | tie #payments to the Billing project
    anything asked in here should go to Orion | bind this room to Vega | chanel project should be Kiosk
    hey, map #ios to Mobile App | please to connect this channel with project Wallet | um in this channel assume Helix
    Could you associate #portal with the Portal project? | point this channel at Titan
    tickets filed from #growth belong in Growth | hook #web up to Website | pin the Echo project to this channel
    we only discuss Pricing here, make it the channel's project | route requests from #data to Analytics
    default this room to Comet | can u link this chan to Voice | I want #pilot defaulting to the Pilot project
    switch the channel over to project Juniper | dedicate this channel to Tablet | scope #referrals to Referrals
    for everybody in here the project is Compliance | morning, repoint #brand at Rebrand
    this is the Retention team's channel, set the project to match | let #api run on Partner API
    lock this channel to the Market project | #docs gets the Docs project | channel default: Atlas
    pair #search with project Search | wrong project for this channel, it should be Apollo
    attach the Checkout project to this room | have this channel work against Platform
    asign project Nimbus to this channel | whatever we file here lands in Loyalty from now on
    treat #infra as the Infrastructure project's channel`,
  set_channel_reaction: `
    enable emoji filing in this channel | let people file issues with a reaction here
    disable the ticket reaction in #design | make the bug emoji create issues in #qa
    switch on reactions to todos in #team | stop turning reactions into tickets | allow filing by emoji in #ops
    opt this channel out of emoji filing | activate the todo emoji here | ignore ticket reactions in #random
    set up the emoji shortcut for #support | turn off reaction filing | opt #eng in to the ticket emoji
    use the pushpin reaction for todos in this channel
    make a :bug: react in #qa open a ticket | kill the ticket emoji in here | wire up :memo: to create todos in #team
    people keep filing by accident, shut off the reaction in #random | enabel ticket reaction #help
    hey, we'd like emoji-to-issue in #product | please to activate the emoji of ticket in this channel
    um let the pushpin reaction make to dos here | Could you allow filing by reaction in #sales?
    no more tickets from emojis in #general | whenever somebody slaps :ticket: on a post in #cs, file it
    hook the ladybug emoji up to issue filing here | I want :eyes: to add a todo in #leads
    nuke reaction filing for #social | flip on react-to-file in #infra
    :bug: shouldn't create issues in #dev any more | can u set up the ticket reacji for #beta
    get rid of the todo emoji in this room | sign #triage up for emoji tickets | deactivate :pushpin: todos in #brand
    reacting with :fire: in #oncall ought to raise an issue | ignore ticket reactions in this channel from now on
    morning! give #research the ticket emoji feature | map :white_check_mark: to a todo in here
    we're done with emoji filing in #launch | start listening for :ticket: in #billing
    unhook the bug reaction from #web | have the bookmark emoji turn messages into todos in #pm
    take #ops off reaction tickets | support wants to log bugs with an emoji, enable that in #care
    bind :beetle: to new issues for this channel | trun off emoji todos here | arm the ticket reaction in #escalations
    quit making issues out of reacts in #fun | #ideas needs :bulb: to file a ticket`,
};
