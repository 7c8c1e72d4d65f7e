package dev.vigia.render;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfGraphics2D;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import org.xhtmlrenderer.css.style.CalculatedStyle.Edge;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextReplacedElement;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.PageBox;
import org.xhtmlrenderer.render.RenderingContext;

/** The place of a chart or a map on the page, into which it is drawn as vectors. */
final class ChartElement implements ITextReplacedElement {
    /** Draws into an area whose size is in points. */
    @FunctionalInterface
    interface Painter {
        void paint(Graphics2D graphics, float width, float height);
    }

    private final Painter painter;
    private final int width;
    private final int height;
    private Point location = new Point();

    ChartElement(Painter painter, int width, int height) {
        this.painter = painter;
        this.width = width;
        this.height = height;
    }

    @Override
    public void paint(RenderingContext context, ITextOutputDevice device, BlockBox box) {
        float dots = device.getDotsPerPoint();
        PdfContentByte page = device.getCurrentPage();
        PdfTemplate drawing = page.createTemplate(width / dots, height / dots);
        Graphics2D graphics =
                new PdfGraphics2D(drawing, width / dots, height / dots, Typeface.INSTANCE, false, false, 0);
        painter.paint(graphics, width / dots, height / dots);
        graphics.dispose();
        Rectangle area = box.getContentAreaEdge(box.getAbsX(), box.getAbsY(), context);
        PageBox sheet = requireNonNull(context.getPage());
        int left = area.x + sheet.getMarginBorderPadding(context, Edge.LEFT);
        int bottom = sheet.getBottom() - (area.y + height) + sheet.getMarginBorderPadding(context, Edge.BOTTOM);
        page.addTemplate(drawing, left / dots, bottom / dots);
    }

    @Override
    public int getIntrinsicWidth() {
        return width;
    }

    @Override
    public int getIntrinsicHeight() {
        return height;
    }

    @Override
    public Point getLocation() {
        return location;
    }

    @Override
    public void setLocation(int x, int y) {
        location = new Point(x, y);
    }

    @Override
    public void detach(LayoutContext context) {}

    @Override
    public boolean isRequiresInteractivePaint() {
        return true;
    }

    @Override
    public boolean hasBaseline() {
        return false;
    }

    @Override
    public int getBaseline() {
        return 0;
    }
}
