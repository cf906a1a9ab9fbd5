<?xml version="1.0" encoding="UTF-8"?>
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://ptb.de/dcc https://ptb.de/dcc/v3.3.0/dcc.xsd" schemaVersion="3.3.0">
  <dcc:administrativeData>
    <dcc:dccSoftware>
      <dcc:software>
        <dcc:name>
          <dcc:content lang="en">dcc-metrology</dcc:content>
        </dcc:name>
        <dcc:release>v0.2.0</dcc:release>
      </dcc:software>
    </dcc:dccSoftware>
    <dcc:refTypeDefinitions>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Basic refTypes of the DCC good practice</dcc:content>
        </dcc:name>
        <dcc:namespace>basic</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=2</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Statements of a certificate</dcc:content>
        </dcc:name>
        <dcc:namespace>certificate</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:certificate</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Statements of conformity</dcc:content>
        </dcc:name>
        <dcc:namespace>conformity</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:conformity</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Mathematical refTypes of the DKD's vocabulary</dcc:content>
        </dcc:name>
        <dcc:namespace>math</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=292</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Outputs of a measurement model</dcc:content>
        </dcc:name>
        <dcc:namespace>model</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:model</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Uncertainty budgets</dcc:content>
        </dcc:name>
        <dcc:namespace>uncertainty</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:uncertainty</dcc:link>
      </dcc:refTypeDefinition>
    </dcc:refTypeDefinitions>
    <dcc:coreData>
      <dcc:countryCodeISO3166_1>DE</dcc:countryCodeISO3166_1>
      <dcc:usedLangCodeISO639_1>en</dcc:usedLangCodeISO639_1>
      <dcc:mandatoryLangCodeISO639_1>en</dcc:mandatoryLangCodeISO639_1>
      <dcc:uniqueIdentifier>EX-MODEL-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-03-02</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-03-03</dcc:endPerformanceDate>
      <dcc:performanceLocation>laboratory</dcc:performanceLocation>
      <dcc:issueDate>2026-03-04</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content lang="en">Resistor, 100 Ω</dcc:content>
        </dcc:name>
        <dcc:manufacturer>
          <dcc:name>
            <dcc:content lang="en">Example Instruments</dcc:content>
          </dcc:name>
        </dcc:manufacturer>
        <dcc:model>R-100</dcc:model>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo basic_serialNumber">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>000815</dcc:value>
            <dcc:name>
              <dcc:content lang="en">Serial no.</dcc:content>
            </dcc:name>
          </dcc:identification>
        </dcc:identifications>
      </dcc:item>
    </dcc:items>
    <dcc:calibrationLaboratory>
      <dcc:calibrationLaboratoryCode>EX-K-00000</dcc:calibrationLaboratoryCode>
      <dcc:contact>
        <dcc:name>
          <dcc:content lang="en">Example Calibration Laboratory</dcc:content>
        </dcc:name>
        <dcc:eMail>certificates@lab.example</dcc:eMail>
        <dcc:location>
          <dcc:street>1 Example Road</dcc:street>
          <dcc:postCode>00000</dcc:postCode>
          <dcc:city>Exampleton</dcc:city>
          <dcc:countryCode>DE</dcc:countryCode>
        </dcc:location>
      </dcc:contact>
    </dcc:calibrationLaboratory>
    <dcc:respPersons>
      <dcc:respPerson>
        <dcc:person>
          <dcc:name>
            <dcc:content lang="en">Head of Laboratory</dcc:content>
          </dcc:name>
        </dcc:person>
        <dcc:role>authorising signatory</dcc:role>
        <dcc:mainSigner>true</dcc:mainSigner>
      </dcc:respPerson>
    </dcc:respPersons>
    <dcc:customer>
      <dcc:name>
        <dcc:content lang="en">Example Works Ltd</dcc:content>
      </dcc:name>
      <dcc:location>
        <dcc:city>Sampletown</dcc:city>
        <dcc:countryCode>GB</dcc:countryCode>
      </dcc:location>
    </dcc:customer>
    <dcc:statements>
      <dcc:statement refType="basic_conformity">
        <dcc:name>
          <dcc:content lang="en">Conformity</dcc:content>
        </dcc:name>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.6</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The overall verdict is that of the least favourable result for which limits are stated.</dcc:content>
        </dcc:declaration>
        <dcc:conformity>pass</dcc:conformity>
      </dcc:statement>
      <dcc:statement refType="basic_decisionRule" id="decisionRule_1">
        <dcc:name>
          <dcc:content lang="en">Decision rule</dcc:content>
        </dcc:name>
        <dcc:convention>guard-band</dcc:convention>
        <dcc:norm>ILAC G8:09/2019</dcc:norm>
        <dcc:declaration>
          <dcc:content lang="en">Binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least w. Results are judged before rounding.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="basic_traceability basic_metrologicallyTraceableToSI">
        <dcc:name>
          <dcc:content lang="en">Metrological traceability</dcc:content>
        </dcc:name>
        <dcc:traceable>true</dcc:traceable>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.4.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results are traceable through the certificates of the standards listed.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="certificate_scope">
        <dcc:name>
          <dcc:content lang="en">Scope of the results</dcc:content>
        </dcc:name>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.2.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results relate only to the item calibrated, at the time of calibration. This certificate may be reproduced only in full, unless the laboratory approves otherwise.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
    </dcc:statements>
  </dcc:administrativeData>
  <dcc:measurementResults>
    <dcc:measurementResult>
      <dcc:name>
        <dcc:content lang="en">Resistance at 23 °C, by ratio to a standard resistor</dcc:content>
      </dcc:name>
      <dcc:usedMethods>
        <dcc:usedMethod refType="model_equations">
          <dcc:name>
            <dcc:content lang="en">Measurement model</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The results follow from the input quantities by these equations.</dcc:content>
            <dcc:formula>
              <dcc:latex>R = \left( R_{s} + \mathrm{drift} \right) \cdot \left( 1 + \alpha \cdot \left( t - t_{0} \right) \right) \cdot \mathrm{ratio} \cdot \mathrm{linearity}</dcc:latex>
            </dcc:formula>
          </dcc:description>
        </dcc:usedMethod>
        <dcc:usedMethod refType="basic_uncertainty basic_methodMeasurementUncertainty">
          <dcc:name>
            <dcc:content lang="en">Expanded uncertainty</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The expanded uncertainty U is the combined standard uncertainty multiplied by the coverage factor k. The coverage probability stated with it follows from Student's t-distribution at the effective degrees of freedom.</dcc:content>
          </dcc:description>
          <dcc:norm>JCGM 100:2008</dcc:norm>
          <dcc:norm>EA-4/02 M:2022</dcc:norm>
        </dcc:usedMethod>
      </dcc:usedMethods>
      <dcc:usedSoftware>
        <dcc:software>
          <dcc:name>
            <dcc:content lang="en">dcc-metrology</dcc:content>
          </dcc:name>
          <dcc:release>v0.2.0</dcc:release>
        </dcc:software>
      </dcc:usedSoftware>
      <dcc:measuringEquipments>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content lang="en">Standard resistor, 100 Ω</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0388</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
          <dcc:identifications>
            <dcc:identification refType="basic_serialNo basic_serialNumber">
              <dcc:issuer>manufacturer</dcc:issuer>
              <dcc:value>SR-02</dcc:value>
              <dcc:name>
                <dcc:content lang="en">Serial no.</dcc:content>
              </dcc:name>
            </dcc:identification>
          </dcc:identifications>
        </dcc:measuringEquipment>
      </dcc:measuringEquipments>
      <dcc:influenceConditions>
        <dcc:influenceCondition refType="basic_temperature">
          <dcc:name>
            <dcc:content lang="en">Ambient temperature</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_temperatureMin math_minimum">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>295.95</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>22.8</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_temperatureMax math_maximum">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>296.45</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>23.3</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="basic_humidityRelative">
          <dcc:name>
            <dcc:content lang="en">Relative humidity</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_humidityRelativeMin math_minimum">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.4</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>40</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_humidityRelativeMax math_maximum">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.5</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>50</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
      </dcc:influenceConditions>
      <dcc:results>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Results</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_nominalValue">
              <dcc:name>
                <dcc:content lang="en">Resistance, nominal value</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>100</si:value>
                <si:unit>\ohm</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="model_R">
              <dcc:name>
                <dcc:content lang="en">Resistance</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>100.00114</si:value>
                <si:unit>\ohm</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.00020</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
              <dcc:measurementMetaData>
                <dcc:metaData refType="basic_conformity">
                  <dcc:name>
                    <dcc:content lang="en">Conformity</dcc:content>
                  </dcc:name>
                  <dcc:conformity>pass</dcc:conformity>
                  <dcc:data>
                    <dcc:quantity refType="basic_toleranceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>99.998</si:value>
                        <si:unit>\ohm</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_toleranceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>100.002</si:value>
                        <si:unit>\ohm</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="conformity_guardBand">
                      <dcc:name>
                        <dcc:content lang="en">Guard band w</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>0.00020</si:value>
                        <si:unit>\ohm</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>99.99820</si:value>
                        <si:unit>\ohm</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>100.00180</si:value>
                        <si:unit>\ohm</si:unit>
                      </si:real>
                    </dcc:quantity>
                  </dcc:data>
                </dcc:metaData>
                <dcc:metaData refType="basic_decisionRule" refId="decisionRule_1">
                  <dcc:name>
                    <dcc:content lang="en">Decision rule</dcc:content>
                  </dcc:name>
                  <dcc:convention>guard-band</dcc:convention>
                  <dcc:norm>ILAC G8:09/2019</dcc:norm>
                  <dcc:declaration>
                    <dcc:content lang="en">Binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least w. Results are judged before rounding.</dcc:content>
                  </dcc:declaration>
                </dcc:metaData>
              </dcc:measurementMetaData>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Uncertainty budget: Resistance</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="uncertainty_budget">
              <dcc:name>
                <dcc:content lang="en">Input quantities</dcc:content>
              </dcc:name>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">R_s: Standard resistor</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>100.00042</si:value>
                    <si:unit>\ohm</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0000750</si:value>
                    <si:unit>\ohm</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">normal</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0000750</si:value>
                    <si:unit>\ohm</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">drift: Its drift</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.05</si:value>
                    <si:unit>\milli\ohm</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0577</si:value>
                    <si:unit>\milli\ohm</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.00100</si:value>
                    <si:unit>\ohm\milli\ohm\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0000577</si:value>
                    <si:unit>\ohm</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">alpha: Its temperature coefficient</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000002</si:value>
                    <si:unit>\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000000289</si:value>
                    <si:unit>\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>20.0</si:value>
                    <si:unit>\ohm\kelvin</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.00000577</si:value>
                    <si:unit>\ohm</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">t: Its temperature</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:hybrid>
                    <si:real>
                      <si:value>296.35</si:value>
                      <si:unit>\kelvin</si:unit>
                    </si:real>
                    <si:real>
                      <si:value>23.2</si:value>
                      <si:unit>\degreecelsius</si:unit>
                    </si:real>
                  </si:hybrid>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0577</si:value>
                    <si:unit>\kelvin</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000200</si:value>
                    <si:unit>\ohm\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0000115</si:value>
                    <si:unit>\ohm</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">ratio: Ratio of the voltages</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00000626</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000000150</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">normal</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>100</si:value>
                    <si:unit>\ohm</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0000150</si:value>
                    <si:unit>\ohm</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>4</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">linearity: Linearity of the voltmeter</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000000327</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">triangular</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>100</si:value>
                    <si:unit>\ohm</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0000327</si:value>
                    <si:unit>\ohm</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
            </dcc:list>
            <dcc:quantity refType="uncertainty_combined">
              <dcc:name>
                <dcc:content lang="en">Combined standard uncertainty</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.000102</si:value>
                <si:unit>\ohm</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="uncertainty_dof">
              <dcc:name>
                <dcc:content lang="en">Effective degrees of freedom</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>8499</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Exact inputs and correlations</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity>
              <dcc:name>
                <dcc:content lang="en">t_0: Reference temperature</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>296.15</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>23</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
      </dcc:results>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
