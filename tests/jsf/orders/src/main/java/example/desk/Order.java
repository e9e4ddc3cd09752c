package example.desk;

import java.io.Serializable;

/** The order that a visitor is filling in. */
public class Order implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int UNIT_CENTS = 1250;

  private String customer;
  private String note;
  private int quantity = 1;
  private String status = "Draft";

  public String getCustomer() {
    return customer;
  }

  public void setCustomer(String customer) {
    this.customer = customer;
  }

  public String getNote() {
    return note;
  }

  public void setNote(String note) {
    this.note = note;
  }

  public int getQuantity() {
    return quantity;
  }

  public void setQuantity(int quantity) {
    this.quantity = quantity;
  }

  public int getTotalCents() {
    return quantity * UNIT_CENTS;
  }

  public String getStatus() {
    return status;
  }

  public void place() {
    status = "Placed for " + customer;
  }
}
