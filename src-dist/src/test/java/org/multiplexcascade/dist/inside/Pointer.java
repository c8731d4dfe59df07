package org.multiplexcascade.dist.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multiplexcascade.dist.inside.Controls.await;
import static org.multiplexcascade.dist.inside.Controls.showing;

import java.awt.AWTException;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.image.BufferedImage;
import javax.swing.MenuSelectionManager;

/** The real mouse, for the canvas. It finds a node as a user does, by looking at the screen. */
final class Pointer {
    /** The canvas learns what is under the pointer only as it draws a frame, and does not say when it has. */
    private static final int MILLIS_FOR_A_FRAME = 250;

    /** The canvas takes a press of 300 ms for no click at all. */
    private static final int MILLIS_FOR_A_CLICK = 130;

    private static final int MILLIS_FOR_A_SLOW_FRAME = 2000;
    private static final int MOST_CLICKS = 3;
    private static final int COLOUR_TOLERANCE = 30;
    private static final int SMALLEST_NODE = 6;
    private static final int DRAG_MARGIN = 20;

    private final Robot robot = new Robot();

    Pointer() throws AWTException {
        robot.setAutoDelay(MILLIS_FOR_A_FRAME);
    }

    void click(String node, Runnable effect) throws Exception {
        click(node, InputEvent.BUTTON1_DOWN_MASK, effect);
    }

    void rightClick(String node) throws Exception {
        click(node, InputEvent.BUTTON3_DOWN_MASK, () -> Controls.popUpEntry("Start a cascade here"));
    }

    void selectByRectangle(String node) throws Exception {
        Point centre = find(node);
        Host.takeUpTool("Rectangle selection");
        robot.waitForIdle();
        robot.mouseMove(centre.x - DRAG_MARGIN, centre.y - DRAG_MARGIN);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseMove(centre.x, centre.y);
        robot.mouseMove(centre.x + DRAG_MARGIN, centre.y + DRAG_MARGIN);
        robot.delay(MILLIS_FOR_A_SLOW_FRAME);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        robot.delay(MILLIS_FOR_A_SLOW_FRAME);
    }

    /** On a busy machine a click can come before that frame, and then meets no node. */
    private void click(String node, int button, Runnable effect) throws Exception {
        for (int attempt = 1; attempt <= MOST_CLICKS; attempt++) {
            // A click that met no node leaves its menu open.
            Controls.eventually(() -> MenuSelectionManager.defaultManager().clearSelectedPath());
            Point centre = find(node);
            // The pointer is in an empty corner now. Gaining the focus later would close the canvas's own menu.
            tap(InputEvent.BUTTON1_DOWN_MASK);
            robot.mouseMove(centre.x - 1, centre.y);
            robot.mouseMove(centre.x, centre.y);
            robot.delay((attempt - 1) * MILLIS_FOR_A_SLOW_FRAME);
            tap(button);
            if (Controls.soon(effect)) {
                return;
            }
        }
        Controls.eventually(effect);
    }

    private void tap(int button) {
        robot.setAutoDelay(MILLIS_FOR_A_CLICK);
        robot.mousePress(button);
        robot.setAutoDelay(MILLIS_FOR_A_FRAME);
        robot.mouseRelease(button);
    }

    /** No other node may have the same colour. */
    private Point find(String node) throws Exception {
        Rectangle area = await(Pointer::canvasArea);
        // Gephi fades the nodes that the pointer is not on.
        robot.mouseMove(area.x + 2, area.y + 2);
        return await(() -> {
            Rectangle canvas = canvasArea();
            Rectangle patch = largestSquare(
                    robot.createScreenCapture(canvas),
                    OpenGraph.graph().getNode(node).getColor());
            assertThat(patch.width).as("the size of %s on the canvas", node).isGreaterThanOrEqualTo(SMALLEST_NODE);
            return new Point(canvas.x + (int) patch.getCenterX(), canvas.y + (int) patch.getCenterY());
        });
    }

    private static Rectangle canvasArea() {
        Canvas canvas = showing(Canvas.class, "of the graph", each -> each.getWidth() > 0);
        return new Rectangle(canvas.getLocationOnScreen(), canvas.getSize());
    }

    /** Edges may have the colour too, but are thinner. */
    private static Rectangle largestSquare(BufferedImage picture, Color colour) {
        int[][] sides = new int[picture.getWidth() + 1][picture.getHeight() + 1];
        Rectangle largest = new Rectangle();
        for (int x = 1; x <= picture.getWidth(); x++) {
            for (int y = 1; y <= picture.getHeight(); y++) {
                if (areAlike(new Color(picture.getRGB(x - 1, y - 1)), colour)) {
                    int side = 1 + Math.min(sides[x - 1][y - 1], Math.min(sides[x - 1][y], sides[x][y - 1]));
                    sides[x][y] = side;
                    if (side > largest.width) {
                        largest = new Rectangle(x - side, y - side, side, side);
                    }
                }
            }
        }
        return largest;
    }

    private static boolean areAlike(Color one, Color other) {
        return Math.abs(one.getRed() - other.getRed())
                        + Math.abs(one.getGreen() - other.getGreen())
                        + Math.abs(one.getBlue() - other.getBlue())
                <= COLOUR_TOLERANCE;
    }
}
