package example.desk;

import java.io.IOException;
import java.net.URL;
import javax.faces.context.FacesContext;
import org.apache.myfaces.trinidad.resource.ResourceLoader;
import org.apache.myfaces.trinidad.resource.StringContentResourceLoader;

/** Makes the scripts under {@code /rates}, which no file holds. */
public class RatesLoader extends ResourceLoader {
  public RatesLoader() {}

  /** Or ResourceServlet would give every user what the first one got. */
  @Override
  public boolean isCachable() {
    return false;
  }

  @Override
  protected URL findResource(String path) throws IOException {
    switch (path) {
      case "/rates/exchange.js":
        return script(path, "Desk.define('rates', function () { return { EUR: 1, USD: 1.25, GBP: 0.8 }; });\n");
      case "/rates/contract/terms.js":
        // One user's own, though ResourceServlet marks all that it serves as public.
        String user = FacesContext.getCurrentInstance().getExternalContext().getRemoteUser();
        return script(path, "Desk.define('terms', function () { return { holder: '" + user + "' }; });\n");
      default:
        return null;
    }
  }

  private static URL script(String path, String text) throws IOException {
    ResourceLoader loader =
        new StringContentResourceLoader(path) {
          @Override
          protected String getContentType(String name) {
            return "text/javascript";
          }

          @Override
          protected String getString(String name) {
            return text;
          }
        };
    return loader.getResource(path);
  }
}
