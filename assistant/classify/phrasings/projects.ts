export const projects = {
  get_project_status: `
    is [Atlas] in good shape | give me a pulse check on [Growth] | are things going well with [Billing]
    will [Apollo] land on time | temperature check on the project | how much is left to do on [Website]
    red, amber or green for [Search]? | how's [Checkout] doing | where are we with [Atlas]
    status of the [Billing] project | is [Mobile App] on track | how far along is the [Search] project
    project status | how are things going on [Atlas] | what's the state of [Payments] | give me a pulse on [Checkout]
    are we making progress on [Growth] | how is the project looking | what shape is [Atlas] in
    where does [Mobile App] stand | quick health read on the [Website] project | how goes the [Billing] work
    is the project in good shape | how is going the project [Atlas] | what's the latest on [Checkout]
    progress check on [Atlas] | are we behind on [Mobile App] | how close is [Search] to done
    snapshot of the project | how's my project | temperature check on [Payments] | open versus closed for [Atlas]
    tell me how [Checkout] is progressing | my boss will ask, how's [Atlas] going | are things ok with [Checkout]
    where's [Mobile App] at | what's the situation with the [Billing] project | will [Atlas] make it on time
    [Checkout] status | any progress on [Growth] | update on [Checkout] | an update on the [Growth] project
    any update on [Mobile App] | quick update on [Atlas]
    hows [Atlas] looking | pulse check on [Payments] | [Orion] health | are we in good shape on [Billing]
    is [Nova] red amber or green | projct status pls | how goes it with [Mobile App] | temperature check for [Portal]
    in which state is project [Helix] | open vs closed numbers for [Growth] | is [Checkout] going off the rails
    um where are we at with [Zephyr] | I've been heads down, could you tell me how [Website] is faring
    are we burning down on [Search] | state of play on [Apollo] | is the project trending the right way
    vitals for [Onboarding] | [Titan] on course or behind | quick read on project health
    are we gaining ground on [Platform] | lay of the land for [Loyalty] | is [Vega] ticking along ok`,
  list_projects: `
    what initiatives are set up in here | run down the projects for me | which products do you track for me
    remind me which projects exist | names of all the workstreams | anything in the project archive?
    what projects do I have | projects | which projects are there | show all projects
    what am I working on, project wise | how many projects do we have | list archived projects | name my projects
    what projects are active | give me an overview of the portfolio | what products are we tracking
    pull up the projects | which projects I have | run through my projects | are there any projects yet
    what's in the project list | every project we've got | show the shelved projects | what workstreams exist
    let me see what projects are set up | which projects can I pick from | display current projects
    tell me all our projects | what projects are archived | what have we got going on, projects I mean
    what's in my portfolio | which projects am I part of | project overview | all my projects, including archived
    projects? | whats in my portfolio | projcts list | what initiatives do I own | every project pls
    names of all my projects | which projects are existing | um what projects have we got
    I lost track, could you list the projects I have | active projects | what's been archived project wise
    project roster | my workstreams | how many projects am I juggling | all projects including old ones
    project lineup | what projects do you know of | rattle off the projects | shelved projects | project directory`,
  get_project: `
    where do the issues for [Atlas] live | pull up the record for project [Growth] | what's the setup of [Website]
    give me the basics on the [Billing] project | which repo sits behind [Apollo] | remind me what [Atlas] is for
    tell me about the [Atlas] project | what is project [Checkout] | details of the [Growth] project
    what's [Atlas] for | open project [Billing] | where do [Mobile App] issues go | which tracker is [Checkout] on
    what's the description of [Atlas] | show the settings of project [Search] | what's my default project
    which project am I in | what is the [Payments] project about | pull up [Atlas] | project info for [Website]
    what repository is linked to [Checkout] | explain me the project [Atlas] | background on the [Helpdesk] project
    view project [Growth] | how is [Atlas] set up | what's the current project | give me the basics of [Mobile App]
    I'm new to [Atlas], what is it | remind me what the [Checkout] project covers
    where does [Mobile App] track its work | what's [Growth] hooked up to | show me [Atlas]
    what's the scope of project [Billing]
    whats [Orion] about | which repo backs [Portal] | projet info [Nova] | blurb for [Helix]
    where do [Atlas] issues live | what project am I defaulting to | [Vega] project card
    what is description of project [Growth] | um what is the [Zephyr] project again
    I'm new to it, could you describe the [Loyalty] project | basics on [Titan] | what's [Payments] linked to
    purpose of project [Falcon] | profile of [Checkout] | which tracker does [Website] point at
    current default project | background on the [Search] project | deets for project [Apollo]
    what does [Platform] cover as a project | how is [Billing] set up | one liner on project [Comet]
    repo behind [Mobile App]`,
  find_project: `
    I forget which project handles [refunds] | track down the project to do with [maps]
    one of our projects is about [hiring], which is it | was there a project named something like [Orbit]
    hunt for a project on [analytics] | is there a project for [analytics] | search projects for [mobile]
    which project deals with [refunds] | do we have a project about [security]
    look for a project named something like [portal] | find project [onboarding]
    what project does [invoicing] belong to | which project uses the repo [acme/site]
    locate the project on [localisation] | projects matching [growth] | I forget the name of the project about [maps]
    any project related to [search] | what was that project for [partners] called | look up projects mentioning [API]
    which project handles [notifications] | in which project is [the checkout work] | track down the [data] project
    projects to do with [compliance] | somebody set up a project for [tax], which one
    have we got a project covering [email] | search for a project called [portal] | is [fraud] part of any project
    which of my projects mentions [iOS]
    which project was the [referrals] one | any project on [analytics] | fnd project [orion]
    project with [beta] in the name | do we run a project around [fraud] | locate the [partner] project
    what project does [invoicing] fall under | exists a project for [translations]
    um which project deals with [shipping] | I forgot its name, could you find the project about [retention]
    projects matching [ios] | which project uses the [web-app] repo | hunt down the [redesign] project
    project called something like [falcon] | got a project for [compliance]
    whose home is [notifications], which project | dig up the project on [trials] | projects related to [data]
    is [loyalty] one of my projects | project lookup [nova] | track down our [SSO] project
    filter projects by [internal]`,
  create_project: `
    we're starting a new initiative called [Helios], set it up | give [Partner Portal] its own project
    register a fresh project, name it [Nova] | I'd like a separate project for [support tooling]
    stand up a project named [Labs] | start a new project called [Orion] | set up a project named [Data Platform]
    new project [Loyalty] | make a project for [the rebrand] | spin up a project [Partner Portal]
    I want to start a project | kick off a project called [Zephyr] | I need a new project for [hiring]
    open a new project: [Q4 Launch] | register a project named [Docs] | begin a project [Referrals]
    add a new project for [the Android app] | make new project with name [Nova]
    create a workspace project [Insights] | establish a project called [Trust]
    we're starting [Helios], set up a project for it | get a project going for [pricing] | initialise project [Kiosk]
    launch a new project named [Beacon] | we got the green light, create a project for [Wallet]
    I'd like a fresh project, call it [Comet] | give [the migration] its own project
    add [Lighthouse] as a new project | build a project called [Intranet] | set up a new project
    [Orbit] needs its own project | we need a project for [the relaunch]
    I'm starting something called [Nimbus], make it a project | there should be a project for [support tooling]
    fire up a project named [Delta] | carve out a project for [mobile web]
    spin up a project for [Loyalty] | we got the green light on [Falcon], make it a project
    kick off a fresh project, [Partner API] | I need a project named [Rebrand] | craete project [Orion]
    hey, [Data Migration] needs its own project | stand up a [Compliance] project
    please to open one new project with name [Kiosk] | um start project called [Nimbus]
    Could you establish a project titled [Customer Portal]? | init project [Helix]
    let's get a [Referrals] project going | new initiative, [Voice], give it a project
    register [Tablet App] as a project | whip up a project [Hack Week] | there's no project for [Pricing] yet, add one
    bootstrap a project [Docs] on the repo acme/docs | proj new [Vega]
    I'd like a separate project to hold [the EU launch] | can u make me a project [Sandbox] | fire up a blank project
    build out a project space for [Analytics] | morning! we begin [Titan] today, set the project up
    carve out a project for [Accessibility] | one more project please: [Wallet]
    launch a new project under the name [Comet] | put [Marketplace] in as a brand new project
    time for another project, call it [Echo] | gimme a project for [internal tools]
    my team wants a [Retention] project created | nwe project [Pilot] | generate an empty project [Scratch]
    [Onboarding v2] should become a project | get a project started for [the redesign]
    open up a project, working title [Juniper]`,
  update_project: `
    [Atlas] has been rebranded, call the project Globe | fix the name of project [Serach]
    the [Website] project moved to the repo acme/web | reword the blurb on the [Billing] project
    swap the repository on project [Apollo] | rename [Atlas] to Globe
    change the name of the [Checkout] project to Payments | update the description of project [Growth]
    point [Atlas] at the repo acme/maps | switch the [Billing] project to Jira | edit project [Search]
    call the [Website] project Marketing Site from now on | hook [Mobile App] up to acme/mobile
    set the [Atlas] project's description to field maps | move [Checkout] to a different tracker
    give project [Growth] a new name | change the repository for [Atlas] | retitle the project [Helpdesk] as Support
    link the [Docs] project to GitHub repo acme/docs | modify the project [Nova]
    project [Atlas] should be called Terra | change name of project [Kiosk] in Stand
    marketing renamed it, so change project [Atlas] to Compass | the [Checkout] project moved to acme/pay, update it
    fix the description on the [Growth] project | give [Atlas] a description | rename my project
    have [Billing] use Linear | [Atlas] is now called Terra, rename it | the [Checkout] project should be named Pay
    project [Growth] needs a new description | rebrand the [Billing] project as Revenue
    [Atlas] lives in acme/geo now, update the project | the [Docs] project should point at acme/handbook
    project [Falcon] is now called Hawk | rebrand the [Loyalty] project as Rewards
    hook project [Docs] up to acme/docs | the blurb on project [Orion] should say internal tooling
    renmae project [Vega] to Lyra | hey, we moved repos, repoint [Kiosk] to acme/kiosk2
    retitle the [Nimbus] project Cloud | please to modify description of project [Wallet] in mobile payments
    um call the [Helix] project Spiral instead
    Could you amend the [Portal] project's description to self-service for clients?
    swap the repo on project [Titan] for acme/titan | marketing hates the name, project [Echo] becomes Chorus
    wire the [Pricing] project to acme/pricing | I need a new name on project [Comet]: Meteor
    tweak the summary of the [Voice] project to speech features | fix the typo in project [Anlytics], it's Analytics
    switch the tracker of project [Pilot] to the built-in one | give project [Juniper] the description spring redesign
    project [Sandbox] should use acme/play as its repo | can u rename proj [Tablet] to iPad
    rewrite what project [Referrals] is about: invite a friend
    tie the [Compliance] project to the acme/legal repository | clear the description on project [Scratch]
    I want to alter the [Retention] project's details | relabel project [Rebrand] as Identity
    morning, the [Partner] project goes by Alliances now | project [Market] has the wrong repo, make it acme/market
    describe the [Hack Week] project as yearly experiments | new name for the [Data] project, Insights
    move project [Atlas] over to the repo acme/maps | revise project [Growth] so its description is activation work
    udpate the [Billing] project name to Revenue | link our [Search] project with acme/search
    let's have project [Apollo] renamed Artemis
    the [Website] project description is stale, replace it with marketing pages`,
  set_default_project: `
    assume I mean [Atlas] when I don't name a project | put new issues in [Growth] by default
    [Billing] is my main project now | pin [Website] as my go-to project | make [Apollo] the primary one
    switch to the [Atlas] project | use [Checkout] by default | set my default project to [Growth]
    work in [Mobile App] from now on | change my default project | make that my default
    my main project is [Atlas] now | assume [Billing] unless I say otherwise | put everything in [Checkout] by default
    set [Atlas] as the active project | switch me over to [Mobile App] | pin [Search] as my project
    make [Website] the current project | I mostly work on [Atlas], make it the default | default project [Checkout]
    select project [Growth] | put [Atlas] like default project | stick with [Billing] going forward
    change over to project [Nova] | focus on the [Checkout] project from here on
    I'm on [Atlas] full time now, default to it | stop asking which project and use [Checkout]
    unless I say so, everything goes to [Growth] | make [Billing] my go-to project | let's work in [Atlas]
    set [Checkout] as default | assume I mean [Atlas] when I name no project
    from now on treat [Growth] as my project | [Atlas] should be my default
    I live in [Checkout] now, so default to that | treat [Growth] as home base
    go with [Billing] whenever I don't say | I want [Atlas] as my usual project | flip my default to [Checkout]
    I'm mostly on [Falcon] now, default to it | assume [Loyalty] unless I say otherwise
    flip my default over to [Orion] | defualt project [Vega] | hey, changed teams, my main project is [Kiosk]
    pin [Nimbus] as my go-to project | please to put [Wallet] like my default | um make my home project [Helix]
    Would you treat [Portal] as my standard project? | when I don't name a project, go with [Titan]
    put me in the [Echo] project from here on | my stuff should land in [Pricing] by default
    hop over to project [Comet] | I want [Voice] as my primary project | fall back to [Analytics] when none is given
    swap my active project to [Pilot] | tired of typing [Juniper], make it the default | can u default me to [Sandbox]
    [Tablet] is my usual project now | point my default at [Referrals] | stick with [Compliance] as my working project
    current project should be [Retention] | morning! this quarter I live in [Rebrand], set as default
    lock in [Partner API] as my default | swtich me to project [Market] | take [Data] as the implied project for me
    let my requests go to [Docs] by default | new default: [Hack Week] | wrong default, I need [Billing]
    select [Growth] as my everyday project | work out of project [Atlas] going forward
    preselect [Search] for me always | move my default from Atlas to [Apollo] | have [Checkout] be my base project
    always presume I mean the [Website] project`,
  archive_project: `
    [Atlas] is dead, archive it | sunset the [Growth] project | put [Apollo] on ice
    we've wrapped up [Website], tuck the project away | park the [Billing] project | decommission project [Legacy]
    archive [Atlas] | shelve the [Growth] project | we're done with project [Checkout], archive it
    retire the [Legacy] project | close the project [Billing] | remove project [Nova] | hide [Atlas] from my projects
    put the [Website] project on ice | get rid of the project [Kiosk] | shut down project [Beacon]
    move [Atlas] to the archive | deactivate the [Docs] project | park the [Loyalty] project
    project [Orion] is cancelled, put it away | take [Checkout] off my project list | kill the [Referrals] project
    archive that project | send to archive the project [Helios] | end project [Trust]
    mark the [Insights] project as archived | [Atlas] wrapped up last month, archive the project
    we killed [Growth], take the project off the list | tuck the [Legacy] project away
    close down the [Kiosk] project | put project [Nova] to rest | drop the [Beacon] project | I want [Atlas] archived
    I need the [Growth] project shelved | the [Growth] project can be archived
    project [Legacy] should go in the archive | time to retire [Checkout] | put [Billing] in cold storage
    pack the [Kiosk] project away | pull the plug on project [Nova]
    mothball the [Falcon] project | kill project [Loyalty] | we're done with project [Orion], put it away
    sunset the [Vega] project | archvie [Kiosk] | hey, funding got cut, park the [Nimbus] project
    put project [Wallet] on ice | please to send in archive the project [Helix] | um get rid of the [Portal] project
    Would you kindly move [Titan] to the archived projects? | nuke the [Sandbox] project
    project [Echo] is dead, bury it | wind down the [Pricing] project
    I don't want to see project [Comet] listed any more | close out the whole [Voice] project
    tuck project [Pilot] away | decommission the [Juniper] project | can u archive proj [Tablet]
    [Referrals] shipped, so the project can be shelved | pull the plug on project [Rebrand]
    deactivate the [Compliance] project | stash project [Scratch] out of sight
    cold storage for the [Retention] project | bin the [Hack Week] project
    morning, project [Market] is over, file it away | take [Data] off the active projects | axe project [Docs]
    the [Partner] project should be archived | put the [Growth] project out to pasture | scrap project [Apollo]
    nobody works on project [Legacy], remove it | shut down the [Billing] project | mark project [Atlas] inactive
    box up the old [Website] project | I need project [Search] retired`,
  restore_project: `
    [Atlas] is back on, unarchive it | pull [Growth] out of mothballs | wake the [Apollo] project back up
    I archived [Website] by mistake, bring it back | put project [Billing] back on the active list | unarchive [Atlas]
    bring back the [Growth] project | reactivate project [Checkout] | take [Legacy] out of the archive
    revive the [Billing] project | reopen the project [Nova] | un-shelve [Search] | unhide project [Website]
    I archived [Kiosk] by mistake, bring it back | make the [Beacon] project active again | resurrect project [Docs]
    recover the [Loyalty] project | [Orion] is back on, restore the project | pull [Atlas] back from the archive
    restore that project | return project [Helios] from archive | dust off the [Trust] project
    put [Checkout] back on my project list | resume the [Insights] project | undelete project [Referrals]
    funding's back, unarchive [Atlas] | we need the [Growth] project again, bring it back
    get [Legacy] out of the archives | un-retire project [Kiosk] | restart the archived [Nova] project
    undo the archiving of [Beacon] | I want [Atlas] restored | I need the [Growth] project unarchived
    [Atlas] is alive again, unarchive it | the [Growth] project should come back | take [Legacy] off the shelf
    thaw out project [Kiosk] | fish [Nova] out of the archive | [Billing] needs restoring
    resurrect the [Falcon] project | project [Loyalty] is back on, unshelve it | dust off the [Orion] project
    unarchvie [Vega] | hey, we got budget again, revive [Kiosk] | pull [Nimbus] back from the archive
    please to return project [Wallet] from archive | um wake up the [Helix] project
    Could you reinstate the [Portal] project? | archived [Titan] too soon, I need it back | thaw project [Echo]
    unhide the [Pricing] project | dig project [Comet] out of storage | reopen the [Voice] project
    put [Pilot] back among the active projects | recover project [Juniper] | can u un-archive [Tablet]
    we're resuming the [Referrals] project, activate it | take project [Rebrand] off the shelf
    I want the [Compliance] project visible again | undelete project [Scratch]
    the [Retention] project lives again, restore | fish [Hack Week] out of the archives
    morning! re-enable project [Market] | [Data] shouldn't be archived any longer
    get the [Docs] project out of mothballs | bring project [Partner] out of retirement | unpark the [Growth] project
    retrieve the shelved project [Apollo] | client returned, so the [Legacy] project needs restoring
    flip project [Billing] back to active | resotre the [Atlas] project | give me back my archived [Website] project
    unfreeze project [Search] | let's have the old [Checkout] project live once more`,
};
