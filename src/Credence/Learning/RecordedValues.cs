namespace Credence.Learning;

/// <summary>One measure by row of a history, with NaN where a record says nothing.</summary>
/// <param name="Measure">What is measured.</param>
/// <param name="Actual">What happened.</param>
/// <param name="Planned">What had been ordered or planned or, for service, the time of arrival.</param>
internal sealed record RecordedValues(Measure Measure, double[] Actual, double[] Planned);
