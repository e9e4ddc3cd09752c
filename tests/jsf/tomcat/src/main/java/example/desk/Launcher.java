package example.desk;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.catalina.Container;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.scan.StandardJarScanner;

/** {@code Launcher FOLDER PORT CONTEXT=WAR...} serves on loopback until its standard input ends. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] args) throws IOException, LifecycleException {
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(args[0]);
    tomcat.setPort(Integer.parseInt(args[1]));
    tomcat.getHost().getAppBaseFile().mkdirs();

    Connector connector = tomcat.getConnector();
    connector.setProperty("address", "127.0.0.1");
    connector.setProperty("maxKeepAliveRequests", "-1");
    // A port that is open then means that the applications are ready.
    connector.setProperty("bindOnInit", "false");

    for (String user : new String[] {"north", "south"}) {
      tomcat.addUser(user, user + "-password");
      tomcat.addRole(user, "customer");
    }
    for (int index = 2; index < args.length; index++) {
      String[] application = args[index].split("=", 2);
      Context context = tomcat.addWebapp(application[0], new File(application[1]).getAbsolutePath());
      ((StandardJarScanner) context.getJarScanner()).setScanClassPath(false);
    }

    tomcat.start();
    for (Container context : tomcat.getHost().findChildren()) {
      if (!context.getState().isAvailable()) {
        System.err.println("The application at " + context.getName() + " did not start");
        System.exit(1);
      }
    }
    if (!connector.getState().isAvailable()) {
      System.exit(1);
    }
    System.out.println("Listening on port " + connector.getLocalPort());
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }
}
