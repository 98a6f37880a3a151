/** Hands control back to a learning platform: after the choice of an assignment, or after its registration. */

const form = document.querySelector("form[data-return-to-platform]");
if (form instanceof HTMLFormElement) {
  form.submit();
}

if (document.querySelector("[data-registered]")) {
  // The message holds no secret, and the platform's window may be at any of its addresses.
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
}

export {};
