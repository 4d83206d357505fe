namespace Credence.Methods.Fmop;

/// <summary>A linear function of the two objectives, such as a membership or a weighted sum of memberships.</summary>
internal readonly record struct Blend(double PerDistance, double PerSaving, double Constant)
{
    public static Blend Distance => new(1, 0, 0);

    public static Blend Saving => new(0, 1, 0);

    public static Blend operator +(Blend a, Blend b) =>
        new(a.PerDistance + b.PerDistance, a.PerSaving + b.PerSaving, a.Constant + b.Constant);

    public static Blend operator -(Blend blend, double amount) => blend with { Constant = blend.Constant - amount };

    public static Blend operator *(double factor, Blend blend) =>
        new(factor * blend.PerDistance, factor * blend.PerSaving, factor * blend.Constant);

    public double At(Totals totals) => Constant + Gain(totals);

    public double Gain(Totals change) => (PerDistance * change.Distance) + (PerSaving * change.Saving);
}
