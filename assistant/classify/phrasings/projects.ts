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
    any update on [Mobile App] | quick update on [Atlas]`,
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
    what's in my portfolio | which projects am I part of | project overview | all my projects, including archived`,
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
    what's the scope of project [Billing]`,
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
    which of my projects mentions [iOS]`,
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
    fire up a project named [Delta] | carve out a project for [mobile web]`,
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
    [Atlas] lives in acme/geo now, update the project | the [Docs] project should point at acme/handbook`,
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
    go with [Billing] whenever I don't say | I want [Atlas] as my usual project | flip my default to [Checkout]`,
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
    pack the [Kiosk] project away | pull the plug on project [Nova]`,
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
    thaw out project [Kiosk] | fish [Nova] out of the archive | [Billing] needs restoring`,
};
