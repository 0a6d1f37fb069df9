/** Faults in a product, with no request. Piper offers to file one. */
export const complaints = {
  complaint: `
    the signup form is broken | checkout crashes on Android | the dashboard won't load | search returns nothing
    users can't reset their password | the export button does nothing | the app freezes when I upload a photo
    we're getting 500 errors from the API | the page is blank after signing in | emails are going out twice
    customers are being charged double | the save button is greyed out | images don't show on the profile page
    the site is really slow today | there's a typo on the pricing page | the link in the footer is dead
    notifications stopped working after the update | the totals on the invoice are wrong | login is down
    the modal doesn't close | payments are failing for some users | the layout is messed up on Safari
    sync keeps timing out | it throws an error when I submit the form | the dropdown is cut off on mobile
    nothing happens when you tap continue | the chart shows the wrong numbers | people get logged out at random
    the spinner never goes away | uploads fail for big files | the filter resets itself | dark mode text is unreadable
    the onboarding screen hangs | SSO is not working | a customer says the report is empty | the menu overlaps the header
    the app crashes on startup | the CSV download is corrupted | the settings page gives a 404 | scrolling is janky
    the cart loses its items | the date picker is off by one day | our webhook isn't firing | the editor eats my changes`,
};
