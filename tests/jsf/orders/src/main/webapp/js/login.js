/* global document */

/**
 * The login form. It stands alone, so that the page loads nothing else.
 */
document.addEventListener("DOMContentLoaded", function () {
  "use strict";

  var form = document.getElementById("login");
  var nameField = form.elements.j_username;
  var passwordField = form.elements.j_password;

  // Lets the visitor check what they typed.
  document.getElementById("reveal").addEventListener("click", function () {
    var wasHidden = passwordField.type === "password";
    passwordField.type = wasHidden ? "text" : "password";
    this.textContent = wasHidden ? "Hide" : "Show";
  });

  // An empty field needs no trip to the server.
  form.addEventListener("submit", function (event) {
    nameField.value = nameField.value.trim();
    if (nameField.value === "" || passwordField.value === "") {
      event.preventDefault();
      document.getElementById("problem").textContent = "Enter your name and your password.";
    }
  });

  nameField.focus();
});
