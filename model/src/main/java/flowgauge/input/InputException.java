package flowgauge.input;

/** Bad input from a user. The message names the place and the mend, and is fit to show as it is. */
public class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Makes an error about one line of a file. */
    public static InputException at(String file, long line, String message) {
        return new InputException(file + ":" + line + ": " + message);
    }
}
