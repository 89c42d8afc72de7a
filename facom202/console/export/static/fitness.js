// Tells a browser that cannot run the exported console so. This is in the oldest JavaScript, and is
// not a module, since it must run where the rest cannot.

(function () {
  var why = "";
  if (location.protocol === "file:") {
    why = "The console cannot run from a file. Put its folder on a web host, or run " +
      "“python3 -m http.server” in the folder and open the address that it prints.";
  } else if (!(window.WebAssembly && WebAssembly.Suspending && window.Worker)) {
    why = "This browser cannot run the console, which needs WebAssembly with JavaScript Promise " +
      "Integration. Use Chrome or Edge 137, Firefox 153, Safari 27, or anything later.";
  }
  if (why) {
    document.documentElement.className = "unfit";
    document.getElementById("trouble").textContent = why;
  }
})();
